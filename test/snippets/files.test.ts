import { expect, test } from "vitest";
import { digest } from "../../db/digest.ts";
import { fence, readPost } from "./posts.ts";

const [ROPE, USE] = ["class Rope: ...", "from rigging import Rope\nRope()"];

const layoutOf = (...paragraphs: string[]) =>
  readPost(paragraphs).map(({ program }) =>
    [program.fileName, ...program.files.map(({ name }) => name)].join(" "),
  );

test.each([
  ["labels", ["`rigging.py`:", fence(ROPE), "**deck.py**", fence(USE)]],
  ["first lines", [fence(`# src/rigging.py\n${ROPE}`), fence(`# src/deck.py\n${USE}`)]],
  ["fences", [fence(ROPE, 'python title="rigging.py"'), fence(USE, 'python title="deck.py"')]],
  ["comments in one block", [fence(`# rigging.py\n${ROPE}\n\n# deck.py\n${USE}`)]],
  ["a session", [fence(`$ cat rigging.py\n${ROPE}\n$ cat > deck.py <<'EOF'\n${USE}\nEOF\n$ ls`, "console")]],
])("files named by %s are one program", (_, paragraphs) => {
  expect(layoutOf(...paragraphs)).toEqual(["", "deck.py rigging.py"]);
});

test("a block of several files keeps its id, in the last of them", () => {
  const text = `# rigging.py\n${ROPE}\n\n# deck.py\n${USE}`;
  expect(readPost([fence(text)])[1]!.id).toBe(digest("post", text, "0"));
});

test("no file stands in for the standard library, or lies outside the program's folder", () => {
  expect(layoutOf("`typing.py`:", fence(ROPE), fence("from typing import Rope"))).toEqual(["", ""]);
  expect(
    layoutOf("`../rigging.py`:", fence(ROPE), "`/tmp/rigging.py`:", fence(`${ROPE}\n#`), fence(USE)),
  ).toEqual(["", "", ""]);
});

test("a stub is checked as one, as it was written", () => {
  const code = "class Mast(Spar): ...\nclass Spar: ...\nHEIGHT: int = ...";
  for (const paragraphs of [[fence(code, "pyi")], ["In a stub file:", fence(code)]])
    expect(readPost(paragraphs)).toMatchObject([
      { setup: "", undefinedNames: [], program: { fileName: "snippet.pyi" } },
    ]);
});

test.each([
  ["attributes", fence("size: int = 1", "{.python}")],
  ["spaced attributes", fence("size: int = 1", "{ .python .copy }")],
  ["a note around it", `!!! tip\n\n    Try:\n\n${fence("size: int = 1").replace(/^/gm, "    ")}`],
])("a fence with %s holds a snippet", (_, text) => {
  expect(readPost([text])).toMatchObject([{ code: "size: int = 1" }]);
});
