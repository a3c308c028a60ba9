import { describe, expect, test } from "vitest";
import { describeClaims, fence, readPost } from "./posts.ts";

const CODE = fence('def moor(berth: int) -> int: ...\n\nmoor("three")\nreveal_type(moor(3))');
const FRAME = ' --> dock.py:30:6\n   |\n29 |\n30 | moor("three")\n   |      ^^^^^^^ here\n   |';
const pasted = (output: string) => describeClaims([CODE, fence(output, "")]);

describe("pasted output", () => {
  test.each(
    Object.entries({
      "mypy error 3": [
        'dock.py:3: error: Argument 1 to "moor" has incompatible type "str"; expected "int"  [arg-type]',
        "dock.py:3:6:3:12: error: Bad argument\ndock.py:3: note: See the docs\nFound 1 error in 1 file",
        'dock.py, line 3: Argument 1 to "moor" has incompatible type "str"',
        "C:\\work\\my dock\\dock.py:3: error: Bad argument",
        'dock.py:41: error: Bad argument  [arg-type]\n    moor("three")\n         ^~~~~~~',
      ],
      "mypy type builtins.int 4": [
        'dock.py:4: note: Revealed type is "builtins.int"',
        "dock.py:9: error: Revealed type is 'builtins.int'",
      ],
      "pyright error 3": [
        '/w/dock.py\n  /w/dock.py:3:6 - error: Argument of type "str" cannot be assigned\n    Type "str" is not assignable to "int" (reportArgumentType)\n1 error, 0 warnings',
        "/w/dock.py\n  3:6 - error: Argument of type 'str' cannot be assigned",
      ],
      "pyright type int 4": [
        '  /w/dock.py:4:13 - information: Type of "moor(3)" is "int"',
        '4:13 - info: Type of "moor(3)" is "int"',
      ],
      "ty error 3": [
        `error[invalid-argument-type]: Argument is incorrect\n${FRAME}\ninfo: Function defined here\n --> dock.py:1:5`,
        `error: lint:invalid-argument-type: Argument is incorrect\n${FRAME}`,
        "dock.py:3:6: error[invalid-argument-type] Argument is incorrect",
        "error[lint:invalid-argument-type] dock.py:3:6: Argument is incorrect",
        "Argument is incorrect (invalid-argument-type) [Ln 3, Col 6]",
      ],
      "ty type int 4": [
        "info[revealed-type]: Revealed type\n --> dock.py:4:13\n  |\n4 | reveal_type(moor(3))\n  |             ^^^^^^^ `int`",
        "dock.py:4:13: info[revealed-type] Revealed type: `int`",
      ],
      "pyrefly error 3": [
        `ERROR Argument \`str\` is not assignable to parameter \`berth\` [bad-argument-type]\n${FRAME}`,
        "ERROR /w/dock.py:3:6-13: Argument `str` is not assignable [bad-argument-type]",
        "ERROR 3:6-13: Argument `str` is not assignable [bad-argument-type]",
      ],
      "pyrefly type int 4": [" INFO dock.py:4:12-21: revealed type: int [reveal-type]"],
      "mypy ok 4": ["$ mypy dock.py\nSuccess: no issues found in 1 source file"],
      "zuban error 3": ["$ zuban check dock.py\ndock.py:3: error: Bad argument"],
      "": [
        "$ ruff check dock.py\nAll checks passed!",
        "error[panic]: Panicked at src/lib.rs:3:1",
        "dock.c:3: error: expected a semicolon",
        "error[invalid-assignment]: Wrong\n --> other.py:3:1\n  |\n3 | size: int = None\n  | ^^^^",
      ],
    }).flatMap(([claims, outputs]) => outputs.map((output) => [output, claims])),
  )("%s", (output, claims) => expect(pasted(output)).toBe(claims));
});

test("a line number that does not fit the code gives way to the names in the message", () => {
  const code = fence("rope = 1\nrope.knot\nprint(rope)");
  const [snippet] = readPost([code, fence('dock.py:3: error: "int" has no attribute "knot"', "")]);
  expect(snippet!.claims).toMatchObject([{ line: 2, source: "output", block: 1 }]);
});

test("output that was expected is a wish, and output of changed code is nothing", () => {
  const output = fence("dock.py:3: error: Bad argument", "");
  expect(describeClaims([CODE, "### Expected behaviour", output])).toBe("wish mypy error 3");
  expect(describeClaims([CODE, "If I drop the annotation:", output])).toBe("");
});
