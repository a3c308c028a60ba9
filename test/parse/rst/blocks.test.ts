import { expect, it } from "vitest";
import { rstBlocks } from "../../../src/parse/rst/blocks.ts";

const literal = (text: string, opening = "See::") => `${opening}\n\n${text.replace(/^/gm, "    ")}\n`;

it("gives each paragraph and literal block with its line in the file", () => {
  const blocks = rstBlocks(
    `PEP: 1\nTitle: Lamps\n\nOne\nparagraph.\n\n${literal("x = 1\n\ny = 2")}\nAfter.\n`,
  );
  expect(blocks.map(({ kind, line, text }) => [kind, line, text])).toEqual([
    ["prose", 4, "One\nparagraph."],
    ["prose", 7, "See::"],
    ["code", 9, "x = 1\n\ny = 2"],
    ["prose", 13, "After."],
  ]);
});

it.each([
  ["python", "wick: int"],
  ["python", "class Lamp(TypedDict):\n    wick?: int"],
  ["python", "(int, str) -> bool"],
  ["python", "lit: bool = (\n    a\n    | b\n)"],
  ["python", ">>> light()\nTrue"],
  ["other", "lamp:\n    | wick ',' oil\n    | wick"],
  ["other", "lamp: '[' w=wick ']'"],
  ["other", 'lamp ::= "Lamp" wick'],
  ["other", "lamps/\n    __init__.pyi\n    wick.pyi"],
  ["shell", "$ python -m lamps --trim"],
  ["traceback", 'Traceback (most recent call last):\n  File "a.py", line 1, in <module>\nKeyError: 1'],
  ["typescript", "interface Lamp {\n    wick?: string;\n}"],
  ["c", "static int\ntrim(PyObject *self)\n{\n    return 0;\n}"],
])("takes as %s: %j", (language, text) => {
  expect(rstBlocks(literal(text)).at(-1)).toMatchObject({ language, text });
});

it.each(["text", "kotlin"])("believes the label %s", (label) => {
  expect(rstBlocks(literal("lamp = trim(wick)", `.. code-block:: ${label}`)).at(-1)?.language).toBe("other");
});
