import { expect, it } from "vitest";
import { outline, splitLast } from "./split.ts";

const split = (body: string) => splitLast({ body, venue: "text", author: null });
const CLAIM = "A closed dictionary should refuse every key that its class does not name.";
const LONG =
  "This has been bothering me for a long while, and I have at last found the time to write it down for the list, so here it is";

it("credits the name that a forum's page sets above a quotation", () => {
  const blocks = split(`${CLAIM}\n\n3 Likes\n\nadaquill:\n\nits class does not name\n\nNo.`);
  expect(outline(blocks).slice(2)).toEqual([
    "attribution 0: adaquill:",
    "prose 1: its class does not name",
    "prose 0: No.",
  ]);
  expect(blocks[3]).toMatchObject({ quotedAuthor: "adaquill", origin: { messageId: "m0", block: 0 } });
});

it("takes repeated code for a quotation only beside repeated prose", () => {
  const code = "class Box(TypedDict):\n    size: int\n    colour: str";
  const blocks = split(`${code}\n\n${CLAIM}\n\n1 Like\n\n${code}\n\n${CLAIM}\n\nTry it again:\n\n${code}`);
  expect(blocks.filter(({ kind }) => kind === "code").map(({ depth }) => depth)).toEqual([0, 1, 0]);
});

it("restores a quotation whose lines were joined with their marks, and finds the answer after it", () => {
  const body =
    "I agree. On 3 May 2021 at 10:15, Ada Quill wrote: > A closed dictionary should refuse every key > that its class does not name, whatever it is. > > Nothing else will do. " +
    "That is the part which I am not sure about, since a subclass can always add one more key";
  expect(outline(split(body))).toEqual([
    "prose 0: I agree.",
    "attribution 0: On 3 May 2021 at 10:15, Ada Quill wrote:",
    "prose 1: A closed dictionary should refuse every key\nthat its class does not name, whatever it is.",
    "prose 1: Nothing else will do.",
    "prose 0: That is the part which I am not sure about, since a subclass can always add one more key",
  ]);
});

it("sees no quotation in comparisons", () => {
  const body = `${LONG}: a > b > c > d holds for all of them, or so I hope.`;
  expect(outline(split(body))).toEqual([`prose 0: ${body}`]);
});

it("cuts unfenced code out of the middle of a line", () => {
  expect(
    outline(split(`${LONG}: class Box(TypedDict): size: int box: Box = {} That fails in every checker.`)),
  ).toEqual([
    `prose 0: ${LONG}:`,
    "python 0: class Box(TypedDict): size: int box: Box = {}",
    "prose 0: That fails in every checker.",
  ]);
});

it.each([
  "# set up size: int = 1 name: str = size # error",
  "size: int name: str = f(size) reveal_type(name)",
])("finds the flattened block %j", (code) => {
  expect(outline(split(`It fails.\n\n${code}\n\nWhy?`))[1]).toBe(`python 0: ${code}`);
});

it("parts a very long line at its numbered points", () => {
  const points = [1, 2, 3].map((number) => `${number}. ${`Point ${number} is here. `.repeat(40).trim()}`);
  expect(splitLast(points.join(" ")).map(({ text }) => text)).toEqual(points);
});
