import { indexBy } from "../../db/model/groups.ts";
import { getMessagePlace } from "../../db/outlines.ts";
import { getPassage, listPassages, messageIdOf } from "../../db/passages.ts";
import type { Idea, Passage } from "../../db/model/history.ts";
import type { Queries } from "./curation/entries.ts";
import { type Context } from "./context.ts";
import { once } from "../base/once.ts";
import type { Hit } from "./queries.ts";

export interface Passages {
  inMessage(messageId: string): Passage[];
  withId(id: string): Passage | undefined;
  /** On the proposal or any of its ideas. */
  inDebate(proposalId: string): Passage[];
  onIdea(ideaId: string): Passage[];
  /** On the proposal as a whole. */
  onProposal(proposalId: string): Passage[];
}

/** Passages as they may be published, attached and confirmed as the curation file says. */
export function readPassages(
  context: Context,
  ideas: () => Map<string, Idea>,
  search: (queries: Queries) => Hit[],
): Passages {
  const { store, visibility, records, edits } = context;

  /** What a curator's ideas and links claim: in each message, the passages that go to an idea or a proposal. */
  const claims = once(() => {
    const byQuery = edits.ideas.flatMap(({ id, query }) =>
      search(query).map(({ message, isIn }) => ({
        messageId: message.id,
        to: id,
        takes: ({ quote }: Passage) => isIn("prose", quote),
      })),
    );
    const byLink = edits.added.flatMap(({ from, to }) => {
      const [source, subject] = from.type === "message" || from.type === "thread" ? [from, to] : [to, from];
      if (subject.type !== "idea" && subject.type !== "proposal") return [];
      const messageIds =
        source.type === "thread" ? records.messages(source.id).map(({ id }) => id) : [source.id];
      const takes = ({ ideaId, proposalId }: Passage): boolean =>
        ideaId === null && (subject.type === "idea" || proposalId === null);
      return messageIds.map((messageId) => ({ messageId, to: subject.id, takes }));
    });
    return indexBy([...byQuery, ...byLink], ({ messageId, to }) => [messageId, to]);
  });

  /** A vote on one thing says nothing of another. */
  function moved(passage: Passage, to: string | null): Passage {
    const idea = to === null ? undefined : ideas().get(to);
    const proposalId = idea ? idea.proposalId : to !== null && records.proposal(to) ? to : null;
    return { ...passage, ideaId: idea?.id ?? null, proposalId, stance: "neutral" };
  }

  function attach(stored: Passage): Passage {
    const { messageId } = stored;
    const threadId = edits.removesAnything ? (getMessagePlace(store, messageId)?.threadId ?? null) : null;
    const isRemoved = (id: string | null): boolean => id !== null && edits.isRemoved(id, messageId, threadId);
    let passage = stored;
    if (passage.ideaId !== null) {
      const idea = isRemoved(passage.ideaId) ? undefined : ideas().get(passage.ideaId);
      passage = idea ? { ...passage, proposalId: idea.proposalId } : moved(passage, passage.proposalId);
    }
    if (isRemoved(passage.proposalId)) passage = moved(passage, null);
    const claim = claims()
      .get(messageId)
      ?.find(({ to, takes }) => !isRemoved(to) && takes(passage));
    if (claim) passage = moved(passage, claim.to);
    const confirmed = edits.stances.get(passage.id);
    // With no "about", a stance is toward what the passage most concerns, and not toward other ideas that it raises.
    if (!confirmed || (!confirmed.about && getPassage(store, stored.id)?.ideaId !== stored.ideaId))
      return passage;
    return {
      ...(confirmed.about ? moved(passage, confirmed.about.id) : passage),
      stance: confirmed.stance,
      confirmed: true,
    };
  }

  function publish(stored: Passage[]): Passage[] {
    return stored
      .filter(({ messageId, block }) => visibility.shows(messageId, block))
      .map((passage) => {
        const { quoted, messageId, replyIds, answersId, snippetId } = passage;
        return attach({
          ...passage,
          author:
            edits.authors.size > 0 && !quoted ? (records.message(messageId)?.author ?? null) : passage.author,
          snippetId:
            snippetId !== null && visibility.quotesHidden(messageId)
              ? (records.example(snippetId)?.id ?? null)
              : snippetId,
          answersId: answersId !== null && visibility.isHidden(messageIdOf(answersId)) ? null : answersId,
          replyIds: replyIds.filter((id) => !visibility.isHidden(id)),
        });
      });
  }

  function on(kind: "idea" | "proposal", id: string): Passage[] {
    const confirmed = [...edits.stances].flatMap(
      ([passageId, { about }]) => (about?.id === id && getPassage(store, passageId)) || [],
    );
    const claimed = (claims().get(id) ?? []).flatMap(({ messageId }) =>
      listPassages(store, "message", messageId),
    );
    const all = [...listPassages(store, kind, id), ...confirmed, ...claimed];
    return publish([...new Map(all.map((passage) => [passage.id, passage])).values()]);
  }

  const inDebate = (id: string): Passage[] =>
    on("proposal", id).filter(({ proposalId }) => proposalId === id);
  return {
    inMessage: (id) => publish(listPassages(store, "message", id)),
    withId: (id) => publish([getPassage(store, id) ?? []].flat())[0],
    inDebate,
    onIdea: (id) => on("idea", id).filter(({ ideaId }) => ideaId === id),
    onProposal: (id) => inDebate(id).filter(({ ideaId }) => ideaId === null),
  };
}
