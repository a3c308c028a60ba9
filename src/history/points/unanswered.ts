import type { Passage } from "../../../db/model/history.ts";
import type { Message } from "../../../db/model/records.ts";
import { isCommon, termsOf } from "../ideas/terms.ts";
import { plainWords, shareIn } from "../prose/words.ts";
import { isAssent, isObjection, isQuestion, isRuling } from "./matter.ts";
import { personOf } from "./people.ts";

/** A later post with this share of a passage's distinctive words may be an answer to it. */
const TAKEN_UP = 0.5;

/** A message, and what followed it in its thread. */
export interface Sequel {
  /** The later messages of other people. */
  later: (Pick<Message, "id" | "parentId"> & { ownWords(): string })[];
  /** All of the message's own passages. */
  passages: Passage[];
  ownWords: string;
}

/**
 * The objections and questions among a point's passages, given in the order written, that show no sign of an answer. To call an
 * answered objection unanswered is the worse mistake, so anything that may be an answer counts as one.
 */
export function findUnanswered(
  passages: Passage[],
  isByAuthors: (passage: Passage) => boolean,
  sequelOf: (messageId: string) => Sequel,
): Passage[] {
  const authors = new Set(passages.filter(isByAuthors).map(({ id }) => id));
  return passages.filter((passage, index) => {
    const { id, messageId, quote, date, author, answersId } = passage;
    // A doubt about another reader's remark is not one about the proposal.
    if (authors.has(id) || (answersId !== null && !authors.has(answersId))) return false;
    if (date === null || author === null || !(isObjection(quote) || isQuestion(quote))) return false;
    const isTakenUp = (other: Passage, at: number): boolean =>
      other.messageId === messageId
        ? other.replyIds.length > 0
        : at > index && personOf(other) !== author && !isAssent(other.quote);
    if (passages.some(isTakenUp)) return false;
    const sequel = sequelOf(messageId);
    return !isRuling(sequel.ownWords) && !mayBeAnswered(passage, sequel);
  });
}

/**
 * A reply that picks out other passages passes this one over. Any other reply may answer it, and so may a post that
 * names its author or takes up its words, or the very next one where posts do not say what they reply to.
 */
function mayBeAnswered({ messageId, block, author, quote }: Passage, { later, passages }: Sequel): boolean {
  const repliers = (some: Passage[]): Set<string> => new Set(some.flatMap(({ replyIds }) => replyIds));
  const [near, any] = [
    repliers(passages.filter((other) => Math.abs(other.block - block) <= 1)),
    repliers(passages),
  ];
  const [name = ""] = plainWords(author ?? "");
  const distinctive = termsOf(quote).filter((term) => !isCommon(term));
  return later.some(({ id, parentId, ownWords }, index) => {
    if (any.has(id)) return near.has(id);
    if (parentId === messageId || (parentId === null && index === 0)) return true;
    const words = ownWords();
    return plainWords(words).includes(name) || shareIn(distinctive, new Set(termsOf(words))) >= TAKEN_UP;
  });
}
