import { expect, test } from "vitest";
import { getProposal } from "../../db/records.ts";
import { saveProposal } from "../../db/proposal-writes.ts";
import { listSnippets } from "../../db/snippets.ts";
import { noProgress } from "../../src/base/progress.ts";
import { standingOf } from "../../src/check/compare.ts";
import { derive } from "../../src/derive/derive.ts";
import { readProposal } from "../../src/derive/read.ts";
import { frozenKeys, storeOf } from "../support/history.ts";

const example = (name: string) => `::\n\n    ${name}: int = ""  # OK`;
const BODY = [
  "Rules\n=====",
  example("a"),
  "Rejected Ideas\n==============",
  "Slack\n-----",
  example("b"),
].join("\n\n");

const claimsOf = (status: string) =>
  readProposal({ id: "pep-9999", body: BODY, status }).snippets.flatMap(({ claims }) => claims);

test("a proposal's claims are hypothetical until it is accepted, and those of its rejected ideas always", () => {
  const marks = (status: string) => claimsOf(status).map(({ hypothetical }) => hypothetical);
  expect(["Draft", "Withdrawn", "Final"].map(marks)).toEqual([
    [true, true],
    [true, true],
    [false, true],
  ]);
});

test("a failure is shown as the proposal's, or as the checker's change, where it is one", () => {
  const claims = claimsOf("Final");
  const now = { checker: "mypy", era: "now" as const, outcomes: ["fails" as const, "fails" as const] };
  const then = { checker: "mypy", era: "then" as const, outcomes: ["holds" as const] };
  expect([0, 1].map((index) => standingOf(claims, index, now, [now]))).toEqual(["fails", "proposed"]);
  expect(standingOf(claims, 0, now, [now, then])).toBe("changed");
  expect(standingOf(claims, 0, now, [now, { ...then, checker: "ty" }])).toBe("fails");
});

test("a stored proposal's snippets follow its status, and keep their ids", async () => {
  const store = await storeOf(frozenKeys());
  const snippetsWhen = async (status: string) => {
    saveProposal(store, { ...getProposal(store, "pep-7001")!, body: BODY, status });
    await derive(store, noProgress);
    return listSnippets(store, "pep-7001");
  };
  const [[draft], [final]] = [await snippetsWhen("Draft"), await snippetsWhen("Final")];
  expect(draft!.claims).toMatchObject([{ hypothetical: true }]);
  expect(final).toMatchObject({ id: draft!.id, claims: [{ hypothetical: false }] });
});
