import { describe, expect, test } from "vitest";
import { describeClaims, fence } from "./posts.ts";

const CALL = fence('def moor(berth: int) -> None: ...\n\nmoor("three")');
const REVEAL = fence("depth = max(1, 2)\nreveal_type(depth)");
const NARROWING = fence("def sound(depth: int | None):\n    if depth:\n        print(depth)");

const cases = (table: Record<string, string[]>) =>
  Object.entries(table).flatMap(([claims, sentences]) => sentences.map((sentence) => [sentence, claims]));

describe("a sentence after a call", () => {
  test.each(
    cases({
      "mypy error 3": [
        "mypy rejects this.",
        "`mypy` reports an error here.",
        "This fails with mypy 1.8.",
        "This doesn't type check with mypy.",
        'Mypy complains about `moor("three")`.',
        "With mypy, this gives an error.",
        "This doesn't work in mypy, but it's fine at runtime.",
        "On Python 3.9 mypy rejects this.",
        "The above is rejected by mypy.",
        "Running `mypy demo.py` gives me an error.",
        "mypy flags the last line.",
        "Unfortunately, mypy doesn't like this.",
        "I get a false positive from mypy on this code.",
        "Mypy is not happy with this.",
        "mypy gives an `arg-type` error on line 3.",
        "mypy correctly reports an error for the call.",
      ],
      "pyright ok 3": [
        "Pyright accepts this.",
        "Pylance has no complaints.",
        "This type checks fine in pyright.",
        "Pyright doesn't report any errors.",
        "No errors from pyright.",
        "Pyright fails to catch this.",
        "Pyright is perfectly happy with it.",
        "It passes under Pyright.",
        "Pyright misses this.",
      ],
      "mypy error 3, pyright ok 3": [
        "mypy rejects this, but pyright does not.",
        "This is an error in mypy but not in Pyright.",
        "Mypy complains, while pyright is fine with it.",
        "It fails in mypy and passes in pyright.",
        "Mypy reports an error here (pyright doesn't).",
      ],
      "mypy+pyright+ty error 3": ["mypy, Pyright and ty all reject this."],
      "mypy+pyright ok 3": ["Neither mypy nor pyright complains.", "Both mypy and pyright accept this code."],
      "ty error 3, pyrefly error 3": ["ty rejects this, and so does Pyrefly."],
      "mypy ok 3, wish mypy error 3": ["mypy accepts this, but it should be an error."],
      "wish mypy error 3": ["I would expect mypy to reject this.", "I think mypy should flag this."],
      "error 3": ["Type checkers reject this.", "All type checkers report an error here."],
      "": [
        "Does mypy reject this?",
        "mypy might reject this.",
        "If you annotate it differently, mypy accepts this.",
        "mypy used to reject this.",
        "mypy is wrong here.",
        "Error messages in mypy are hard to read.",
        "mypy accepts the first call.",
        "mypy complains about unused ignores.",
        "mypy crashes on this.",
        "This fails at runtime, and I use mypy.",
        "Unlike mypy we accept this.",
        "I don't think mypy rejects this.",
        "It is not true that mypy accepts this.",
        "I wish mypy was fine with this.",
        "This fails.",
        "mypy allows redefinition with a flag.",
      ],
    }),
  )("%s", (sentence, claims) => expect(describeClaims([CALL, sentence])).toBe(claims));
});

describe("a sentence about a type", () => {
  test.each(
    cases({
      "mypy type int 2": [
        "mypy infers `int` here.",
        "mypy says `int`.",
        "Mypy infers the type of `depth` as `int`.",
        "In mypy, `depth` is inferred as `int`.",
        "mypy thinks `depth` is an `int`.",
        "The revealed type is `int` in mypy.",
      ],
      "mypy type int 2, pyright type Literal[1, 2] 2": [
        "mypy reveals `int`, pyright reveals `Literal[1, 2]`.",
      ],
      "ty type Unknown 2, wish ty type int 2": ["ty infers `Unknown`, but it should be `int`."],
      "": [
        "mypy infers `int` for `width`.",
        "mypy reports `depth` as unused.",
        "mypy infers `int` or `float`.",
      ],
    }),
  )("%s", (sentence, claims) => expect(describeClaims([REVEAL, sentence])).toBe(claims));

  test("not to narrow is to keep the declared type", () => {
    expect(describeClaims([NARROWING, "Pyright narrows it to `int`, but mypy does not."])).toBe(
      "pyright type int 3, mypy type int | None 3",
    );
  });

  test("is no claim where it could be about several places", () => {
    expect(describeClaims([fence("reveal_type(1)\nreveal_type(2)"), "mypy reveals `int`."])).toBe("");
  });
});

test("a sentence goes to the snippet that it introduces, or else to the one above", () => {
  const other = fence("size: int = 1");
  expect(describeClaims(["Pyright rejects this:", CALL, "But mypy accepts this:", other])).toBe(
    "pyright error 3, mypy ok 1",
  );
  expect(describeClaims([CALL, "mypy rejects this.", other])).toBe("");
  expect(describeClaims([CALL, "> mypy rejects this."])).toBe("");
});

test("under a template's headings, what was seen is a claim and what was expected a wish", () => {
  const report = [CALL, "**Expected Behavior**", "No errors.", "**Actual Behavior**", "It reports an error."];
  expect(describeClaims(report, "python/mypy")).toBe("wish mypy ok 3, mypy error 3");
  expect(describeClaims([REVEAL, "Expected: `int`\nActual: `object`"], "python/mypy")).toBe(
    "wish mypy type int 2, mypy type object 2",
  );
});

describe("a bare comment is about", () => {
  const marked = fence('size: int = "big"  # error');
  test.each([
    ["every checker, if the post names none", [marked], undefined, "error 1"],
    ["the tracker's checker", [marked], "astral-sh/ty", "ty error 1"],
    [
      "the one that the post names instead",
      ["Seen with Pyright.", marked],
      "astral-sh/ty",
      "pyright error 1",
    ],
    [
      "not one that is said to differ",
      [marked, "mypy accepts this."],
      "astral-sh/ty",
      "ty error 1, mypy ok 1",
    ],
    ["the playground beside it", [marked, "https://mypy-play.net/?gist=1"], undefined, "mypy error 1"],
    ["a checker that is not run", ["With pytype:", marked], undefined, "pytype error 1"],
    [
      "nobody's behaviour, if the prose denies it",
      ["mypy accepts this:", marked],
      undefined,
      "wish mypy error 1, mypy ok 1",
    ],
  ])("%s", (_, paragraphs, repository, claims) =>
    expect(describeClaims(paragraphs, repository)).toBe(claims),
  );
});

test("a post that proposes something still reports what checkers do today", () => {
  const paragraphs = [
    "Currently:",
    fence("a: Tide = 1  # error"),
    "I propose to allow it:",
    fence("b: Tide = 1  # OK"),
  ];
  expect(describeClaims(paragraphs)).toBe("error 1, proposed ok 1");
  expect(describeClaims(["Take this:", ...paragraphs.slice(1)])).toBe("error 1, proposed ok 1");
});
