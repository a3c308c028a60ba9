import { digest } from "../../../db/digest.ts";
import type { Block } from "../../../db/model/blocks.ts";
import type { Passage } from "../../../db/model/history.ts";
import type { Post } from "../links/posts.ts";
import type { Placed } from "./answers.ts";
import type { Attachment } from "./attach.ts";
import type { Candidate } from "./candidates.ts";
import { isArgumentative, weighSubstance } from "./substance.ts";

export interface Attached {
  candidate: Candidate;
  attachments: Attachment[];
  replyIds: string[];
  /** What is quoted straight above it. */
  answered: Placed | undefined;
  isAnswered: boolean;
}

/** The id outlives a new wrapping of the lines, as when a better copy of the mail arrives. */
function idOf({ messageId, candidate }: Placed): string {
  return `${messageId}-${digest(candidate.text.replace(/[\s!-/:-@[-`{-~]+/g, "")).slice(0, 8)}`;
}

/** In a proposal's debate, all that is said counts. Elsewhere it needs some sign of being an argument. */
function isPassage(
  { candidate, attachments, replyIds, answered, isAnswered }: Attached,
  { about }: Post,
): boolean {
  const { opens, example, text } = candidate;
  const concerns = attachments.some(
    ({ ideaId, proposalId, stance }) => ideaId || proposalId || stance !== "neutral",
  );
  const isNoticed = isAnswered || replyIds.length > 0 || example !== undefined;
  return (
    about.length > 0 || concerns || opens || answered !== undefined || isNoticed || isArgumentative(text)
  );
}

/** Those of a post's candidates that are passages, each with a score for each thing that it concerns. */
export function toPassages(post: Post, attached: Attached[]): Passage[] {
  const { message, blocks } = post;
  const taken = new Set<string>();
  return attached
    .filter((each) => isPassage(each, post))
    .flatMap(({ candidate, attachments, replyIds, answered }) => {
      const { text, block, quoted, example } = candidate;
      const id = idOf({ messageId: message.id, candidate });
      if (taken.has(id)) return [];
      taken.add(id);
      const { markup, quotedAuthor } = blocks[block] as Block;
      const signs = {
        hasExample: example !== undefined,
        replies: replyIds.length,
        likes: quoted ? 0 : message.likes,
      };
      return attachments.map(({ ideaId, proposalId, stance, relevance }): Passage => {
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
          score: weighSubstance(text, { ...signs, relevance }),
          replyIds,
          answersId: answered ? idOf(answered) : null,
        };
      });
    });
}
