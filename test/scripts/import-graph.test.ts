import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { digestSources } from "../../db/code-version.ts";
import { findCircles } from "../../scripts/import-graph.ts";
import { scratchFolder } from "../support/paths.ts";

function treeOf(files: Record<string, string>) {
  const root = scratchFolder();
  for (const [path, text] of Object.entries({ "package.json": '{"dependencies": {}}', ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

test("a circle between folders is found, though it is only of types and no file is in one", () => {
  const files = { "a/one.ts": 'import "../b/one.ts";', "a/two.ts": "", "b/one.ts": "" };
  expect(findCircles([treeOf(files)])).toEqual([]);
  expect(
    findCircles([treeOf({ ...files, "b/two.ts": 'import type { T } from "../a/two.ts";' })]),
  ).toHaveLength(1);
});

test("a code version follows what a file imports, and nothing else", () => {
  const files = {
    "entry.ts": 'import { a } from "./near.ts";\nimport type { T } from "./types.ts";',
    "near.ts": 'export const a = () => import("./far.ts");',
    "far.ts": "",
    "types.ts": "",
  };
  const version = (changes = {}) => digestSources(treeOf({ ...files, ...changes }), "entry.ts");
  expect(version({ "far.ts": "1" })).not.toBe(version());
  expect(version({ "types.ts": "1", "other.ts": "1" })).toBe(version());
});
