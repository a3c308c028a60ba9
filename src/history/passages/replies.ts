import type { Post } from "../links/posts.ts";
import type { Candidate } from "./candidates.ts";
import { shareIn, shingles } from "../prose/words.ts";

const RUN = 3;
const OVERLAP = 0.6;
/** Whoever quotes more than this before saying anything has not picked out a passage. */
export const LONGEST_PICK = 1500;

interface Pick {
  messageId: string;
  text: string;
}

/** Finds the messages of a thread that quote a passage and answer it. */
export function indexReplies(posts: Post[]): (post: Post, passage: Candidate) => string[] {
  const picks = new Map<string, Pick[]>();
  for (const { message, blocks } of posts) {
    // Read from the end, counting the quoted text between each block and the answer after it.
    let untilAnswer = Infinity;
    for (const { kind, depth, origin, text } of blocks.toReversed()) {
      if (depth === 0) untilAnswer = kind === "prose" || kind === "code" ? 0 : Infinity;
      else if (depth === 1 && origin && kind === "prose" && untilAnswer + text.length / 2 <= LONGEST_PICK) {
        const key = `${origin.messageId} ${origin.block}`;
        if (!picks.has(key)) picks.set(key, []);
        picks.get(key)?.push({ messageId: message.id, text });
      }
      if (depth > 0) untilAnswer += text.length;
    }
  }
  return ({ message: { id: messageId }, blocks }, { block, text }) => {
    const blockLength = blocks[block]?.text.length ?? 0;
    const quoters = picks.get(`${messageId} ${block}`)?.filter((pick) => pick.messageId !== messageId) ?? [];
    // A quotation of the block can only be of the passage when that is nearly all of it.
    const answers =
      text.length >= 0.9 * blockLength ? quoters : quoters.filter((pick) => isQuotationOf(pick.text, text));
    return [...new Set(answers.map((pick) => pick.messageId))];
  };
}

/** Either may be a part of the other. */
export function isQuotationOf(a: string, b: string): boolean {
  if (a.includes(b) || b.includes(a)) return true;
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  return shareIn(shingles(shorter, RUN), new Set(shingles(longer, RUN))) >= OVERLAP;
}
