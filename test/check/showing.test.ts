import { expect, test } from "vitest";
import type { Example, Outcome, Result } from "../../db/model/results.ts";
import type { Claim } from "../../db/model/snippets.ts";
import { errataOf } from "../../site/models/example-findings.ts";
import type { ProposalMention } from "../../site/models/mentions.ts";
import { codeFrameHtml } from "../../site/render/code-frame.ts";
import { codeFrame } from "../../src/check/code-frame.ts";
import { findPassedOver } from "../../src/check/passed-over.ts";
import { strictCaveat, strictFailure } from "../../src/check/summary.ts";
import { readProposal } from "../../src/derive/read.ts";
import { snippetsOf } from "./fixtures.ts";

/** Outcomes go by `checker` or `checker then`. */
function exampleWith(changes: Partial<Claim>, outcomes: Record<string, Outcome>): Example {
  const snippet = snippetsOf("size: int = 1  # error")[0]!;
  const results = Object.entries(outcomes).map(([key, outcome]): Result => {
    const [checker = "", era = "now"] = key.split(" ") as [string, Result["era"]?];
    return {
      checker,
      era,
      version: "1",
      settings: "",
      verdict: "clean",
      reason: null,
      diagnostics: [],
      reveals: [],
      outcomes: [outcome],
    };
  });
  return { ...snippet, claims: [{ ...snippet.claims[0]!, ...changes }], results };
}

const onPage = (example: Example) => codeFrameHtml(example, example.results[0]).replace(/<[^>]+>/g, "");

test("a claim is shown with its words, and only against the checker that it is about", () => {
  const example = exampleWith(
    { about: ["mypy"], source: "prose", text: "mypy <b>rejects this" },
    { pyright: "unknown", mypy: "fails" },
  );
  expect(codeFrame(example, "")).toMatch(
    /claim of an error FAILS \(mypy 1\)\n +about mypy, from the text: “mypy <b>rejects this”/,
  );
  expect(onPage(example)).toMatch(
    /claim fails with mypy.*about mypy, from the text: “mypy &lt;b&gt;rejects this”/,
  );
  expect(codeFrame(exampleWith({ about: ["ty"] }, { pyright: "unknown" }), "")).toContain(
    "is undecided: ty did not run",
  );
});

test("neither a proposal nor a change in the checker is shown as a failure", () => {
  const proposed = exampleWith({ hypothetical: true }, { pyright: "fails" });
  const changed = exampleWith({}, { pyright: "fails", "pyright then": "holds" });
  for (const text of [codeFrame(proposed, ""), onPage(proposed)])
    expect(text).toContain("under this proposal");
  for (const text of [codeFrame(changed, ""), onPage(changed)])
    expect(text).toMatch(/held when posted.* has (since )?changed/);
  expect([proposed, changed].map((example) => codeFrame(example, "") + onPage(example)).join()).not.toMatch(
    /fails/i,
  );
  expect(strictFailure([proposed])).toBeNull();
});

test("--strict counts the claims that no checker decided", () => {
  const examples = [
    exampleWith({}, { pyright: "unknown", mypy: "holds" }),
    exampleWith({}, { pyright: "unknown" }),
  ];
  expect(strictCaveat(examples)).toBe("1 of 2 claims could not be decided");
});

test("an erratum is a claim in a Final PEP that no checker bears out", () => {
  const errata = (status: string, mypy: Outcome) =>
    errataOf(exampleWith({}, { pyright: "fails", mypy }), { status } as ProposalMention);
  expect(errata("Final", "fails")).toEqual([{ line: 1, code: "size: int = 1  # error", answer: "no error" }]);
  expect([errata("Final", "holds"), errata("Accepted", "fails")]).toEqual([[], []]);
});

test("a block that is labelled as Python and gave no snippet is found", () => {
  const body = ["size: int = 1", "m.py:3: error: Name is not defined  [name-defined]"]
    .map((text) => `.. code-block:: python\n\n   ${text}\n`)
    .join("\n");
  const read = readProposal({ id: "draft", body });
  expect(findPassedOver(body, read, read.snippets)).toEqual([{ line: 5, why: "it does not read as Python" }]);
});
