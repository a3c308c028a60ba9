import { indexBy } from "../../db/model/groups.ts";
import {
  getIdea,
  listIdeas,
  listSightings,
  listSyntaxSightings,
  type PlacedSighting,
} from "../../db/ideas.ts";
import type { Idea } from "../../db/model/history.ts";
import type { Message } from "../../db/model/records.ts";
import { rankPassages } from "./rank-passages.ts";
import { type Context } from "./context.ts";
import { once } from "../base/once.ts";
import type { Passages } from "./passages.ts";
import type { Hit } from "./queries.ts";
import type { IdeaHistory } from "./types.ts";

function isShown(
  { visibility, edits }: Context,
  { messageId, threadId, block, ideaId }: PlacedSighting,
): boolean {
  return visibility.shows(messageId, block) && !edits.isRemoved(ideaId, messageId, threadId);
}

/** Syntax recurs when two people take it up, in two threads or in three messages. */
function recurs(sightings: PlacedSighting[]): boolean {
  const distinct = (key: (sighting: PlacedSighting) => string): number => new Set(sightings.map(key)).size;
  return (
    distinct(({ authorId, messageId }) => authorId ?? messageId) > 1 &&
    (distinct(({ threadId }) => threadId) > 1 || distinct(({ messageId }) => messageId) > 2)
  );
}

/** By id: the proposals' ideas in their order, then recurring syntax, then the curator's own. */
export function readIdeas(context: Context): () => Map<string, Idea> {
  return once(() => {
    const entries = listIdeas(context.store).map(({ id, title, proposalId, fate, reason, line }): Idea => ({
      id,
      title,
      proposalId,
      fate,
      reason,
      line,
    }));
    const sightings = listSyntaxSightings(context.store).filter((sighting) => isShown(context, sighting));
    const syntax = [...indexBy(sightings, ({ ideaId }) => [ideaId])]
      .filter(([, group]) => recurs(group))
      .map(([id, [first]]): Idea => ({
        id,
        title: `\`${first?.syntax}\``,
        proposalId: null,
        fate: "no-proposal",
        reason: "",
        line: null,
      }));
    const defined = context.edits.ideas.map(({ id, title, proposal = null, fate }): Idea => {
      return {
        id,
        title,
        proposalId: proposal,
        fate: fate ?? (proposal ? "open" : "no-proposal"),
        reason: "",
        line: null,
      };
    });
    return new Map([...entries, ...syntax, ...defined].map((idea) => [idea.id, idea]));
  });
}

/** Where an idea was raised, what was said of it, and its examples. `hits` are those of its query, if it has one. */
export function readIdeaHistory(context: Context, idea: Idea, passages: Passages, hits: Hit[]): IdeaHistory {
  const { store, records, edits } = context;
  const sightings = listSightings(store, idea.id).filter((sighting) => isShown(context, sighting));
  const kept = hits.filter(({ message }) => !edits.isRemoved(idea.id, message.id, message.threadId));
  const linked = edits.added.flatMap(({ from, to }) => {
    const other = from.id === idea.id ? to : to.id === idea.id ? from : undefined;
    if (other?.type === "thread") return records.messages(other.id).slice(0, 1);
    return (other && records.message(other.id)) ?? [];
  });
  const onIdea = passages.onIdea(idea.id);
  const messages = [
    ...sightings.map(({ messageId, date }) => ({ id: messageId, date })),
    ...kept.map(({ message }) => message),
    ...linked,
    ...onIdea.flatMap(({ messageId, confirmed }) => (confirmed && records.message(messageId)) || []),
  ];
  const dates = new Map(messages.map(({ id, date }) => [id, date]));
  const examples = [
    ...[...sightings, ...onIdea].flatMap(({ snippetId: id, messageId }) =>
      id ? [{ id, date: dates.get(messageId) ?? null }] : [],
    ),
    ...kept.flatMap(({ message: { id, date }, isIn }) =>
      records
        .examples(id)
        .flatMap((example) => (isIn("code", example.code) ? [{ id: example.id, date }] : [])),
    ),
    ...ownExamples(context, idea),
  ];
  return {
    messageIds: oldestFirst(messages),
    passages: rankPassages(onIdea),
    snippetIds: oldestFirst(examples),
  };
}

type Dated = Pick<Message, "id" | "date">;

/** The examples within an idea's entry. */
function ownExamples({ store, records }: Context, { id, proposalId }: Idea): Dated[] {
  const entry = proposalId === null ? undefined : getIdea(store, id);
  if (!entry) return [];
  const inEntry = records
    .examples(entry.proposalId)
    .filter(({ line }) => line >= entry.line && line <= entry.lastLine);
  // An entry is written after the talk that it sums up, on a day that its proposal does not give.
  return inEntry.map((example) => ({ id: example.id, date: null }));
}

function oldestFirst(items: Dated[]): string[] {
  const time = ({ date }: Dated): number => (date === null ? Number.MAX_SAFE_INTEGER : Date.parse(date));
  return [...new Set(items.toSorted((a, b) => time(a) - time(b)).map(({ id }) => id))];
}
