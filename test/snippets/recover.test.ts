import { describe, expect, test } from "vitest";
import { LONGEST_SNIPPET } from "../../src/snippets/limits.ts";
import { readReport } from "../../src/snippets/read-report.ts";
import { recoverSnippets } from "../../src/snippets/recover.ts";
import { block, lastSnippetOf, linkTo, post, prose, snippetsOf } from "./posts.ts";

describe("where a definition comes from", () => {
  const keel = (field: string) => `class Keel:\n    ${field}: int`;
  const thread = (parentId: string | null, ...own: string[]) =>
    recoverSnippets([
      post("root", null, keel("root")),
      post("answered", "root", prose("No code.")),
      post("aside", "root", keel("aside")),
      post("last", parentId, ...own, "Keel()"),
      post("later", "last", keel("later")),
    ]);

  test("the same message first", () => {
    expect(thread("answered", keel("own"))[3]![1]!.setup).toBe(keel("own"));
  });

  test("then its ancestors, with a link to the snippet", () => {
    const snippets = thread("answered");
    expect(snippets[3]![0]!.supplied).toEqual([
      { name: "Keel", how: "definition", snippetId: snippets[0]![0]!.id },
    ]);
  });

  test("then the latest before it in the thread", () => {
    expect(thread(null)[3]![0]!.setup).toBe(keel("aside"));
  });

  test("never one that was shown as a mistake", () => {
    expect(lastSnippetOf(keel("good"), "class Keel(int, str): ...  # error", "Keel()").setup).toBe(
      keel("good"),
    );
  });

  test("never a sketch of something in typing", () => {
    expect(lastSnippetOf("class Iterable: ...", "x: Iterable[int]").setup).toBe(
      "from typing import Iterable",
    );
  });

  test("a variable only from nearby", () => {
    const between = ["a = 1", "b = 1", "c = 1"];
    expect(lastSnippetOf("x = 1", "print(x)").undefinedNames).toEqual([]);
    expect(lastSnippetOf("x = 1", ...between, "print(x)").undefinedNames).toEqual(["x"]);
  });

  test("T1 is a type variable only when it is used as one", () => {
    expect(lastSnippetOf("def f(x: T1) -> T1: ...").setup).toContain('T1 = TypeVar("T1")');
    expect(lastSnippetOf("u: T1 | T2").undefinedNames).toEqual(["T1", "T2"]);
  });
});

describe("quoted code", () => {
  test("makes no snippet when its original is known", () => {
    expect(snippetsOf(block("x = 1", { depth: 1, origin: { messageId: "other", block: 0 } }))).toEqual([]);
  });

  test("stands in once for an original that is absent", () => {
    const snippets = recoverSnippets([
      post("a", null, block("x = 1", { depth: 1 })),
      post("b", "a", block("x  = 1", { depth: 2 })),
    ]);
    expect(snippets.map((each) => each.map(({ quoted }) => quoted))).toEqual([[true], []]);
  });
});

test("a valid one-liner gets its lines back only beside a block that lost them", () => {
  const oneLiner = "class A: x: int # note y: int";
  expect(lastSnippetOf(oneLiner).code).toBe(oneLiner);
  expect(lastSnippetOf("class B: x: int y: int", oneLiner).code).toBe(
    "class A:\n    x: int  # note\n    y: int",
  );
});

test("an id outlives its neighbours, and a repeat has its own", () => {
  const [first, repeat] = snippetsOf("x = 1", "x = 1");
  expect(lastSnippetOf("y = 2", "x = 1").id).toBe(first!.id);
  expect(repeat!.id).not.toBe(first!.id);
});

test("pasted output goes with the snippet that it follows", () => {
  const output = block("a.py:1: error: no", { kind: "output", language: "checker" });
  const snippets = snippetsOf(
    "x = 1",
    "y = 2",
    prose("mypy says:"),
    output,
    prose("So. ".repeat(200)),
    output,
  );
  expect(snippets.map(({ pastedOutput }) => pastedOutput)).toEqual([null, output.text]);
});

test("a playground link is a snippet, and one with the same code beside it", () => {
  const url = linkTo("x: int = 1\n");
  expect(snippetsOf(prose(`See ${url}.`))).toMatchObject([
    { code: "x: int = 1\n", playgroundUrl: url, block: 0 },
  ]);
  expect(snippetsOf(prose(`[Sample](${url})`), "x: int = 1")).toMatchObject([
    { playgroundUrl: url, block: 1 },
  ]);
});

test("a snippet past the limit is kept, and refused by name", () => {
  const text = "x = 1\n".repeat(LONGEST_SNIPPET);
  const [long, next] = snippetsOf(text, "y = 2");
  expect([long!.code === text, long!.program.source.trim(), next!.code]).toEqual([true, "", "y = 2"]);
  expect(readReport(long!, { failure: null, diagnostics: [], reveals: [] })).toMatchObject({
    verdict: "failed",
    reason: "It is longer than the limit of 32,000 characters.",
  });
});
