import { expect, test } from "vitest";
import { archiveOf, frozenKeys, idOf, mail } from "../../support/history.ts";

const REASON = "That comes from a year of writing such code at work, where we have a great deal of it.";
const REMARK = "I would rather see a new module for this, since the present one has grown too large to read.";
const CASES = [
  ["for", "+1."],
  ["for", "I'm +1 on the PEP, but the name could be shorter."],
  ["for", "Overall I am strongly in favour of this proposal."],
  ["against", "I?m against this."],
  ["against", "A strong -1 from me, because it saves a line at most."],
  ["against", "I object to PEP 7001."],
  ["against", "I am -1 on locked=True."],
  ["neutral", "I am -1 on dropping locked=True."],
  ["neutral", "I support this PEP. It has no need of locked=True."],
  ["neutral", "I'm -1 on the PEP's section on sets."],
  ["neutral", "+1 on the PEP being explicit about sets."],
  ["neutral", "I am against PEP 7002."],
  ["neutral", "I would be +1 on the PEP, but it lacks a grammar."],
  ["neutral", "I'm against this, if it changes tuples."],
  ["neutral", "I was -1 on the PEP at first."],
  ["neutral", "I'm +1 on this. I'm -1 on the PEP."],
  ["neutral", "The function returns -1 on failure."],
  ["neutral", "This proposal is a terrible idea."],
  ["neutral", "Is this PEP a good idea?"],
];

const archive = await archiveOf(
  frozenKeys(),
  ...CASES.map(([, text], index) =>
    mail(`v${index}`, `${text} ${REASON}`, { subject: `PEP 7001, part ${index}` }),
  ),
  mail("remark", REMARK, {
    subject: "Re: PEP 7001, part 0",
    replyTo: "v0",
    from: "Cy Fenn",
    day: "2031-03-02",
  }),
  mail("aside", `> ${REMARK}\n\n+1. ${REASON}`, {
    subject: "Re: PEP 7001, part 0",
    replyTo: "remark",
    day: "2031-03-03",
  }),
);

test.each(CASES.map((each, index) => [...each, index]))(
  "only a plain vote is a stance. %s: %s",
  (stance, _, index) => {
    expect(archive.messagePassages(idOf(`v${index}`))).toMatchObject([{ stance, confirmed: false }]);
  },
);

test("a vote for someone's remark is none for the proposal", () => {
  expect(archive.messagePassages(idOf("aside"))).toMatchObject([{ stance: "neutral" }]);
});
