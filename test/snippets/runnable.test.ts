import { loadPyodide } from "pyodide";
import { expect, test } from "vitest";
import { completeProgram } from "../../src/snippets/runnable.ts";
import { lastSnippetOf } from "./posts.ts";

test("the complete program has the idioms adapted, and no probes", () => {
  const program = completeProgram(lastSnippetOf("u: int | None\nif u:\n    print(u)"));
  expect(program).toContain('u: int | None = _cast("int | None", _omitted)\nif u:\n    print(u)\n');
});

test("complete programs run in Python 3.14, with the bodies of what they borrow", async () => {
  const earlier =
    "@dataclass\nclass Box(Generic[T]):\n    item: T\ndef wrap(item: T) -> Box[T]:\n    return Box(item)";
  const codes = [
    "print(wrap(1))",
    "from __future__ import annotations\nprint(wrap(2))  # Box(item=2)",
    "class Box(Box): ...\nclass Box(Box): ...\nprint(Box(3))  # Box(item=3)",
    "class Row(TypedDict):\n    key: ReadOnly[NotRequired[int]]\nrow: Row\nsize: int = ...\nprint(row, Row.__optional_keys__)",
  ];
  const printed: string[] = [];
  const python = await loadPyodide({ stdout: (line) => printed.push(line) });
  for (const code of codes)
    python.runPython(completeProgram(lastSnippetOf(earlier, code)), {
      globals: python.toPy({ __name__: "__main__" }),
    });
  expect(printed).toEqual(["Box(item=1)", "Box(item=2)", "Box(item=3)", "Ellipsis frozenset({'key'})"]);
});
