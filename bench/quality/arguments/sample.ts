/** Draws the passages to label, for the ideas of the `tuning` or the `held-out` PEPs, as JSON Lines, in an order that hides what Typelore made of them. */
import { digest } from "../../../db/digest.ts";
import type { Passage } from "../../../db/model/history.ts";
import { keywordPassages } from "./baseline.ts";
import { openMailedPeps } from "./mailed-peps.ts";
import { placeOf } from "./labels.ts";

const IDEAS = 20;
const TOP = 5;

const archive = await openMailedPeps(process.argv[2] === "held-out" ? "held-out" : "tuning");
const shuffled = (passages: Passage[], seed: string): Passage[] =>
  passages
    .filter((each) => placeOf(archive, each))
    .sort((a, b) => digest(seed, a.id).localeCompare(digest(seed, b.id)));
const subjectOf = (messageId: string): string => archive.message(messageId)?.subject ?? "";
const show = (passage: Passage, rest: object): void =>
  console.log(
    JSON.stringify({
      ...placeOf(archive, passage),
      ...rest,
      subject: subjectOf(passage.messageId),
      text: passage.quote,
    }),
  );

/** Ideas come in a random order until enough of them have passages. Those with none are labelled too, for recall. */
function drawIdeas(): void {
  const ideas = archive
    .ideas()
    .filter(({ proposalId }) => proposalId !== null)
    .sort((a, b) => digest("draw", a.id).localeCompare(digest("draw", b.id)));
  let withPassages = 0;
  for (const idea of ideas) {
    const found = archive.ideaHistory(idea.id).passages.slice(0, TOP);
    if (withPassages === IDEAS) return;
    if (found.length > 0) withPassages++;
    const pool = [...found, ...keywordPassages(archive, idea).slice(0, TOP)];
    for (const passage of shuffled([...new Map(pool.map((each) => [each.id, each])).values()], "show"))
      show(passage, { idea: idea.id });
  }
}

drawIdeas();
