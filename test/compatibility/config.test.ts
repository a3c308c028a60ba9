import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadConfig } from "../../ingest/sync/load-config.ts";

test("a configuration of the first format opens whole", async () => {
  const path = fileURLToPath(new URL("fixtures/format-1/typelore.config.yaml", import.meta.url));
  const written = parse(readFileSync(path, "utf8").replace("archives/", "archives"));
  expect(await loadConfig(path, "typelore.db")).toMatchObject(written);
});
