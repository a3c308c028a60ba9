import { digest } from "../../db/digest.ts";
import type { Block } from "../../db/types/blocks.ts";
import type { Passage } from "../../db/types/history.ts";
import type { Post } from "../links/posts.ts";
import type { Attachment } from "./attach.ts";
import type { Candidate } from "./candidates.ts";
import { suggestStance } from "./stance/suggest.ts";
import { isArgumentative, weighSubstance } from "./substance.ts";

export interface Attached {
  candidate: Candidate;
  attachment: Attachment;
  replyIds: string[];
}

/** Those of a post's candidates that are arguments, each with its stance and score. */
export function toPassages({ message, blocks }: Post, attached: Attached[]): Passage[] {
  const passages = new Map<string, Passage>();
  attached.forEach(({ candidate, attachment, replyIds }) => {
    const { text, block, quoted, example } = candidate;
    const { ideaId, proposalId, target, answersTarget, relevance } = attachment;
    const stance = suggestStance(text, target, answersTarget);
    if (stance === "neutral" && !ideaId && !example && replyIds.length === 0 && !isArgumentative(text))
      return;
    const { markup, quotedAuthor } = blocks[block] as Block;
    // The id outlives a new wrapping of the lines, as when a better copy of the mail arrives.
    const id = `${message.id}-${digest(text.replace(/[\s!-/:-@[-`{-~]+/g, "")).slice(0, 8)}`;
    const likes = quoted ? 0 : message.likes;
    if (passages.has(id)) return;
    passages.set(id, {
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
      score: weighSubstance(text, {
        stance,
        hasExample: !!example,
        replies: replyIds.length,
        likes,
        relevance,
      }),
      replyIds,
    });
  });
  return [...passages.values()];
}
