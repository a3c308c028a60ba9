import type { Block } from "../../db/model/blocks.ts";
import type { Message } from "../../db/model/records.ts";
import type { Verdict } from "../../db/model/results.ts";
import {
  authorTags,
  bareSubject,
  blockRuns,
  contentTags,
  holdsCode,
  isFirstHand,
  placeTags,
  proseRun,
} from "./document.ts";
import { Field, isQuoted, searchedFields } from "./fields.ts";
import { dateRule, dayNumber, meetsTagRules, tagRules } from "./filters.ts";
import { type Clause, exactForms } from "./forms.ts";
import { locate } from "./locate.ts";
import { hasFilter, isEmptyQuery, type Query } from "./query.ts";

export interface MessageFacts {
  message: Message;
  blocks: Block[];
  /** For `pep:`. */
  peps?: number[];
  /** For `verdict:`: what today's checkers made of its snippets. */
  verdicts?: Verdict[];
}

/** Whether a message matches, with no index. Only exact forms count: no prefixes, typos or other spellings. */
export function matchesMessage(query: Query, facts: MessageFacts): boolean {
  if (isEmptyQuery(query) || !meetsFilters(query, facts)) return false;
  const { message, blocks } = facts;
  const fields = searchedFields(query);
  const runs = [
    proseRun(opensThread(message) ? Field.title : Field.subject, bareSubject(message.subject)),
    ...blockRuns(hasFilter(query, "in", "quote") ? blocks : blocks.filter(isFirstHand)),
  ].filter(([field]) => fields.includes(field));
  if (hasFilter(query, "in", "quote") && blockRuns(blocks).every(([field]) => !isQuoted(field))) return false;
  const own = runs.filter(([field]) => field !== Field.subject);
  const isIn = (among: typeof runs) => (clause: Clause) =>
    among.some(([, text]) => locate(text, [exactForms(clause)]).length > 0);
  return (
    query.clauses.every(isIn(runs)) &&
    (query.clauses.length === 0 || query.clauses.some(isIn(own))) &&
    !query.excluded.some(isIn(runs))
  );
}

/** Many forum posts answer no post in particular, so there the number tells. */
function opensThread({ number, parentId }: Message): boolean {
  return parentId === null && (number ?? 1) <= 1;
}

function meetsFilters(
  { filters }: Query,
  { message, blocks, peps = [], verdicts = [] }: MessageFacts,
): boolean {
  if (filters.length === 0) return true;
  const tags = [
    ...authorTags(message.author),
    ...placeTags(message, peps),
    ...contentTags("message", holdsCode(blocks) || verdicts.length > 0, verdicts),
  ];
  return (
    dateRule(filters)(dayNumber(message.date)) &&
    meetsTagRules(tagRules(filters), (tag) => tags.includes(tag))
  );
}
