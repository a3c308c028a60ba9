import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseCuration } from "../../src/archive/curation/parse.ts";

test("a curation file of the first format opens whole", () => {
  const text = readFileSync(new URL("fixtures/format-1/typelore.curation.yaml", import.meta.url), "utf8");
  const { curation } = parseCuration(text, "typelore.curation.yaml");
  expect(curation).toEqual({ ...parse(text), points: [], lineage: [] });
  expect(Object.values(parse(text))).not.toContainEqual([]);
});
