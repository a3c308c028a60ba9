import { expect, test } from "vitest";
import { standingOf } from "../../src/check/compare.ts";
import { readProposal } from "../../src/derive/read.ts";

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
