import { expect, test } from "vitest";
import { proposalTarget } from "../../../src/history/stance/proposal-target.ts";
import { suggestStance } from "../../../src/history/stance/suggest.ts";
import { archiveOf, frozenKeys, idOf, mail } from "../../support/history.ts";

test.each([
  ["for", "I'm +1 on the PEP, but the name could be shorter."],
  ["for", "I really like this proposal."],
  ["for", "I think frozen keys are a great idea."],
  ["for", "I am hereby accepting PEP 7001."],
  ["for", "This PEP has taken a year. It is a clear improvement."],
  ["against", "I think:\n- frozen keys are ugly\n- they are rare"],
  ["neutral", "I would be +1 on the PEP, but it lacks a grammar."],
  ["neutral", "+1 on the PEP being explicit about sets."],
  ["against", "Put me down for a strong -1. The proposal saves a line at most."],
  ["against", "I?m not a fan of this proposal."],
  ["against", "I don't think this PEP is a good idea."],
  ["against", "My main worry, though, is that this PEP will be abused."],
  ["against", "Adopting the PEP will make the language harder to teach."],
  ["question", "Is this PEP a good idea?"],
  ["neutral", "I don't like the second example in the PEP."],
  ["neutral", "I'm -1 on the PEP's section on sets."],
  ["neutral", "I would be against this PEP if it changed tuples."],
  ["neutral", "If this PEP is a mistake, we can revert it."],
  ["neutral", "Some people say that this PEP is a bad idea."],
  ["neutral", "I am not saying that this PEP is a bad idea."],
  ["neutral", 'Somebody wrote "this PEP is a bad idea" on a blog.'],
  ["neutral", "This PEP is not a bad idea."],
  ["neutral", "I was -1 on the PEP at first."],
  ["neutral", "I like PEP 7002."],
  ["neutral", "This is ugly."],
  ["neutral", "The frozen keys are complicated in that module."],
  ["neutral", "The PEP uses the word frozen, and I think that makes sense."],
  ["neutral", "I see no harm. I do not see any reason for the proposal to mention sets."],
  ["neutral", "I could accept the PEP being withdrawn."],
  ["neutral", "The function returns -1 on failure."],
  ["neutral", "This PEP is useful, but the cost is high."],
])("%s toward a proposal: %s", (stance, text) => {
  expect(suggestStance(text, proposalTarget(7001, "Frozen Keys", "subject"), false)).toBe(stance);
});

test.each([
  ["against", "Surely locked=True on a TypedDict is just nonsense, right?"],
  ["for", "I would prefer locked=True to a list of names."],
  ["neutral", "I would prefer a list of names to locked=True."],
  ["neutral", "Dropping locked=True is a good idea."],
  ["neutral", "I like this PEP. It has no need of locked=True."],
  ["for", "I think we should forbid nested wrappers."],
  ["neutral", "Nested wrappers are really useful."],
])("%s toward an idea: %s", async (stance, text) => {
  const archive = await archiveOf(
    frozenKeys(),
    mail("a", `${text} That comes from a year of writing them in the code that I have at work.`, {
      subject: "PEP 7001",
    }),
  );
  expect(archive.messagePassages(idOf("a"))).toMatchObject([{ stance, ideaId: expect.any(String) }]);
});
