/** The 13 snippets of the corpus's two TypedDict texts, against its ANSWERS.md. */
import { beforeAll, describe, expect, test, vi } from "vitest";
import type { Example } from "../../db/model/results.ts";
import { readInput } from "../../ingest/read-input.ts";
import { checkSnippets } from "../../src/check/check-snippets.ts";
import { readThread } from "../../src/derive/read.ts";
import { outline } from "../../src/parse/python/outline.ts";
import { normaliseType } from "../../src/parse/python/type-text.ts";
import { CHECKERS_CACHE } from "../check/fixtures.ts";
import { corpusPath, lacksCorpus } from "../support/paths.ts";
import { lacksPython } from "../support/python.ts";

async function snippetsIn(file: string) {
  const { messages } = await readInput(corpusPath("typeddict", file));
  return readThread(messages).flatMap(({ snippets }) => snippets);
}

const verdicts = (examples: Example[]) => examples.map(({ results }) => results[0]!.verdict);
const narrowed = ({ results }: Example) => results[0]!.reveals.map(({ type }) => normaliseType(type));

describe.skipIf(lacksCorpus())("the TypedDict texts", () => {
  let mail: Example[];
  let topic: Example[];

  beforeAll(async () => {
    vi.stubEnv("TYPELORE_CACHE", CHECKERS_CACHE);
    const [fromMail, fromTopic] = [
      await snippetsIn("typing-sig-extra-fields.txt"),
      await snippetsIn("discourse-43582.txt"),
    ];
    const examples = await checkSnippets([...fromMail, ...fromTopic]);
    [mail, topic] = [examples.slice(0, fromMail.length), examples.slice(fromMail.length)];
  });

  test("the mail has six snippets, of which the last four are quoted", () => {
    expect(mail.map(({ quoted }) => quoted)).toEqual([false, false, true, true, true, true]);
    expect(verdicts(mail)).toEqual(["errors", "incomplete", "clean", "errors", "clean", "errors"]);
  });

  test("its first has two classes and three assignments, whose claims all hold", () => {
    const { code, claims, results } = mail[0]!;
    expect(outline(code).body.map(({ keyword }) => keyword)).toEqual(["class", "class", "", "", ""]);
    expect(claims.map(({ line, expects }) => `${line} ${expects}`)).toEqual(["7 error", "8 ok", "9 ok"]);
    expect(results[0]!.outcomes).toEqual(["holds", "holds", "holds"]);
  });

  test("its second shows the author's slip, and the claim holds all the same", () => {
    expect(mail[1]).toMatchObject({
      undefinedNames: ["value"],
      claims: [{ expects: "error" }],
      results: [{ outcomes: ["holds"] }],
    });
    expect(mail[1]!.results[0]!.diagnostics[0]!.rule).toBe("reportUndefinedVariable");
  });

  test("its last two claim values", () => {
    expect(mail.slice(4).flatMap(({ claims }) => claims)).toMatchObject([
      { expects: "value", expected: "frozenset({'a'})" },
      { expects: "value", expected: "frozenset({'a', 'b'})" },
    ]);
  });

  test("the topic has seven snippets, and its point is two claims", () => {
    expect(verdicts(topic)).toEqual([...Array(6).fill("clean"), "incomplete"]);
    expect(topic.flatMap(({ claims }) => claims)).toMatchObject([
      { line: 6, about: ["pyright"], expected: "T1" },
      { line: 6, about: ["mypy"], expected: "T1 | T3" },
    ]);
    expect(topic[2]!.results[0]!.outcomes).toEqual(["holds", "unknown"]);
    expect(topic[6]!.undefinedNames).toEqual(["Response", "Error"]);
  });

  test("each takes the nearest definitions", () => {
    const borrowed = topic.map(({ supplied }) =>
      supplied
        .flatMap(({ name, snippetId }) =>
          snippetId ? `${name} of ${topic.findIndex(({ id }) => id === snippetId) + 1}` : [],
        )
        .sort(),
    );
    expect(borrowed).toEqual([[], ["T1 of 1"], ["T1 of 1"], [], ["T1 of 4", "T2 of 4", "u of 4"], [], []]);
  });

  test("the third gets its colon and a value, and narrows", () => {
    expect([topic[2]!.repairs.map(({ kind }) => kind), narrowed(topic[2]!)]).toEqual([["colon"], ["T1"]]);
  });

  test("Pyright of March 2022 accepts the proposed keyword, and does not narrow", async () => {
    const [proposed, narrowing] = await checkSnippets([mail[3]!, topic[2]!], { asOf: "2022-03-14" });
    expect([verdicts([proposed!]), narrowed(narrowing!)]).toEqual([["clean"], ["T1 | T3"]]);
  });

  test.skipIf(lacksPython())(
    "mypy of March 2023 does not narrow, and is not asked about the second declaration",
    async () => {
      const [first, narrowing, hole] = await checkSnippets([mail[0]!, topic[2]!, topic[4]!], {
        checkers: ["mypy"],
        asOf: "2023-03-01",
      });
      expect(first!.results).toMatchObject([
        { diagnostics: [{ line: 7 }], outcomes: ["holds", "holds", "holds"] },
      ]);
      expect([narrowed(narrowing!), verdicts([hole!])]).toEqual([["T1 | T3"], ["errors"]]);
    },
  );
});
