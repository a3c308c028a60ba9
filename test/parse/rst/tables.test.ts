import { expect, it } from "vitest";
import { rstBlocks } from "../../../src/parse/rst/blocks.ts";
import { parseRst } from "../../../src/parse/rst/parse.ts";
import { plainText } from "../../../src/parse/rst/plain-text.ts";

const rowsOf = (text: string) =>
  parseRst(text).children.flatMap((node) =>
    node.type === "table" ? node.children.map((row) => row.children.map(plainText)) : [],
  );

it.each([
  [
    "a header",
    ':header: "Lamp",\n      "Fuel, if any"\n\n   ``oil``, yes',
    [
      ["Lamp", "Fuel, if any"],
      ["oil", "yes"],
    ],
  ],
  [
    "quoted cells",
    '\n   "a ""wick""", "two\n   lines"\n\n   , last',
    [
      ['a "wick"', "two\nlines"],
      ["", "last"],
    ],
  ],
  [
    "another delimiter",
    ":delim: ;\n   :header: A; B\n\n   1, 2; 3",
    [
      ["A", "B"],
      ["1, 2", "3"],
    ],
  ],
  [
    "a header with commas all the same",
    ":delim: |\n   :header: A, B\n\n   1 | 2",
    [
      ["A", "B"],
      ["1", "2"],
    ],
  ],
  ["its rows in another file", ":file: lamps.csv", []],
])("reads a CSV table with %s", (_, rest, rows) => {
  expect(rowsOf(`.. csv-table:: Lamps\n   ${rest}\n`)).toEqual(rows);
});

it.each([
  ["list", ".. list-table::\n\n   * - ::\n\n          x = 1\n\n     - .. code:: python\n\n          y = 2\n"],
  [
    "grid",
    "+---------+---------+\n| ::      | ::      |\n|         |         |\n|   x = 1 |   y = 2 |\n+---------+---------+\n",
  ],
  ["CSV", '.. csv-table::\n\n   "::\n\n     x = 1", "::\n\n     y = 2"\n'],
])("finds the code in the cells of a %s table", (_, table) => {
  const blocks = rstBlocks(`${table}\nAfter.\n`);
  expect(blocks.filter(({ kind }) => kind === "code").map(({ text }) => text)).toEqual(["x = 1", "y = 2"]);
  expect(blocks.at(-1)!.text).toBe("After.");
});
