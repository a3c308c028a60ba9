import { digest } from "../../../db/digest.ts";
import type { Block } from "../../../db/model/blocks.ts";
import type { Passage } from "../../../db/model/history.ts";
import type { Post } from "../links/posts.ts";
import type { Attachment } from "./attach.ts";
import type { Candidate } from "./candidates.ts";
import { suggestStance } from "../stance/suggest.ts";
import { isArgumentative, weighSubstance } from "./substance.ts";

export interface Attached {
  candidate: Candidate;
  attachments: Attachment[];
  replyIds: string[];
}

/** Those of a post's candidates that are arguments, each with a stance and a score for each thing that it concerns. */
export function toPassages({ message, blocks }: Post, attached: Attached[]): Passage[] {
  const taken = new Set<string>();
  return attached.flatMap(({ candidate, attachments, replyIds }) => {
    const { text, block, quoted, example } = candidate;
    const stances = attachments.map(({ target, answersTarget }) =>
      suggestStance(text, target, answersTarget),
    );
    const noticed =
      attachments.some(({ ideaId }) => ideaId !== null) || example !== undefined || replyIds.length > 0;
    if (stances[0] === "neutral" && !noticed && !isArgumentative(text)) return [];
    // The id outlives a new wrapping of the lines, as when a better copy of the mail arrives.
    const id = `${message.id}-${digest(text.replace(/[\s!-/:-@[-`{-~]+/g, "")).slice(0, 8)}`;
    if (taken.has(id)) return [];
    taken.add(id);
    const { markup, quotedAuthor } = blocks[block] as Block;
    const signs = {
      hasExample: example !== undefined,
      replies: replyIds.length,
      likes: quoted ? 0 : message.likes,
    };
    return attachments.map(({ ideaId, proposalId, relevance }, index): Passage => {
      const stance = stances[index] ?? "neutral";
      return {
        id,
        messageId: message.id,
        block,
        quote: text,
        markup,
        quoted,
        // Words that a message only quotes are never credited to its own author.
        author: quoted ? (quotedAuthor === message.author ? null : quotedAuthor) : message.author,
        date: quoted ? null : message.date,
        url: message.url,
        ideaId,
        proposalId,
        snippetId: example?.id ?? null,
        stance,
        confirmed: false,
        score: weighSubstance(text, { ...signs, stance, relevance }),
        replyIds,
      };
    });
  });
}
