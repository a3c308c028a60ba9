import { groupBy } from "../../../db/model/groups.ts";
import type { Passage } from "../../../db/model/history.ts";
import type { Exchange } from "../../../db/model/points.ts";
import { isAssent, isObjection, isQuestion, leadsOn, leansBack } from "./matter.ts";
import { personOf } from "./people.ts";

/** What is known of the passages of one point. */
export interface Standing {
  /** How close it is to the point's centre, from 0 to 1. */
  fitOf(passage: Passage): number;
  isByAuthors(passage: Passage): boolean;
}

/** A passage this long has room for a reason. */
const WHOLE_THOUGHT = 300;

function completeness({ quote }: Passage): number {
  return 0.3 * Math.min(1, quote.length / WHOLE_THOUGHT) - (leadsOn(quote) ? 0.35 : 0);
}

/** How well a passage puts the point to a reader who has nothing else. */
function asStatement(passage: Passage, { fitOf, isByAuthors }: Standing): number {
  const { quote, confirmed, answersId } = passage;
  const raises = isObjection(quote) ? 0.25 : isQuestion(quote) ? 0.1 : 0;
  const flaws = [leansBack(quote), isAssent(quote), isByAuthors(passage)].filter(Boolean).length;
  return (
    fitOf(passage) +
    completeness(passage) +
    raises +
    (confirmed ? 0.5 : 0) -
    0.2 * flaws -
    (answersId ? 0.08 : 0)
  );
}

function asAnswer(reply: Passage, { fitOf, isByAuthors }: Standing): number {
  return (
    fitOf(reply) + completeness(reply) + (isByAuthors(reply) ? 0.3 : 0) - (isAssent(reply.quote) ? 0.3 : 0)
  );
}

function bestFirst<Item>(items: Item[], worth: (item: Item) => number): Item[] {
  return items
    .map((item) => ({ item, worth: worth(item) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ item }) => item);
}

export function rankStatements(passages: Passage[], standing: Standing): Passage[] {
  return bestFirst(passages, (passage) => asStatement(passage, standing));
}

/** The exchanges among a point's passages, best first. Nobody answers themselves, and words of nobody known may be from any document. */
export function findExchanges(passages: Passage[], standing: Standing): Exchange[] {
  const under = groupBy(passages, ({ answersId }) => answersId);
  const exchanges = passages.flatMap((passage): Exchange[] => {
    const others = (under.get(passage.id) ?? []).filter((reply) => personOf(reply) !== personOf(passage));
    const replies = bestFirst(
      others,
      (reply) => Number(standing.isByAuthors(reply)) + asAnswer(reply, standing),
    );
    return replies.length > 0 && !(passage.quoted && passage.author === null) ? [{ passage, replies }] : [];
  });
  return bestFirst(
    exchanges,
    ({ passage, replies: [reply] }) => asStatement(passage, standing) + asAnswer(reply as Passage, standing),
  );
}
