import type { Block } from "../../../db/model/blocks.ts";
import { isCommon, termsOf } from "../ideas/terms.ts";
import type { Post } from "../links/posts.ts";
import type { Candidate } from "./candidates.ts";
import { isQuotationOf, LONGEST_PICK } from "./replies.ts";

/** A candidate, with the message that holds it. */
export interface Placed {
  messageId: string;
  candidate: Candidate;
}

/** A "No." may stand between a quotation and its answer, or a sign-off end the quotation, but no whole passage. */
const MOST_BETWEEN = 69;
/** What a paragraph needs to be taken as the one answered: two distinctive words, or the last place and any word. */
const ECHO = { enough: 1.9, last: 1.5, commonWord: 0.4 };

/** For each candidate that is written straight under a quotation of another: that other. */
export function findAnswered(posts: Post[], candidates: Candidate[][]): Map<Candidate, Placed> {
  const ofMessage = new Map(posts.map(({ message }, index) => [message.id, candidates[index] ?? []]));
  const answered = new Map<Candidate, Placed>();
  for (const { message, blocks } of posts) {
    function quotedIn(index: number): Placed[] {
      const { origin, text } = blocks[index] as Block;
      const { messageId, block } = origin ?? { messageId: message.id, block: index };
      return (ofMessage.get(messageId) ?? [])
        .filter((each) => each.block === block && (!origin || isQuotationOf(text, each.text)))
        .map((candidate) => ({ messageId, candidate }));
    }
    for (const candidate of ofMessage.get(message.id) ?? []) {
      const quotation = candidate.quoted ? [] : quotationAbove(blocks, candidate);
      const found = pickAnswered(candidate, quotation, blocks, quotedIn);
      if (found) answered.set(candidate, found);
    }
  }
  return answered;
}

/** The indexes of the paragraphs that are quoted straight above a candidate, nearest first. */
function quotationAbove(blocks: Block[], { block, start }: Candidate): number[] {
  let [index, between] = [block - 1, start];
  for (; between <= MOST_BETWEEN && blocks[index]?.depth === 0 && blocks[index]?.kind === "prose"; index--)
    between += blocks[index]?.text.length ?? 0;
  if (between > MOST_BETWEEN) return [];
  const paragraphs: number[] = [];
  for (let length = 0; blocks[index]?.depth === 1 && length <= LONGEST_PICK; index--) {
    const { kind, text } = blocks[index] as Block;
    if (kind === "prose") paragraphs.push(index);
    length += text.length;
  }
  return paragraphs;
}

/** Under several paragraphs, an answer is to the one whose words it takes up, or else to the last. */
function pickAnswered(
  answer: Candidate,
  quotation: number[],
  blocks: Block[],
  quotedIn: (index: number) => Placed[],
): Placed | undefined {
  let below = 0;
  const quoted = quotation.flatMap((index) => {
    const found = quotedIn(index).toReversed();
    const placed = found.map((each, at) => ({ ...each, isLast: at === 0 && below <= MOST_BETWEEN }));
    below += blocks[index]?.text.length ?? 0;
    return placed;
  });
  if (quoted.length === 0 || (quoted.length === 1 && quoted[0]?.isLast)) return quoted[0];
  const own = new Set(termsOf(answer.text));
  const [best] = quoted
    .map((each) => {
      const shared = [...new Set(termsOf(each.candidate.text))].filter((term) => own.has(term));
      const echo = shared.reduce((sum, term) => sum + (isCommon(term) ? ECHO.commonWord : 1), 0);
      return { each, echo: echo + (each.isLast ? ECHO.last : 0) };
    })
    .sort((a, b) => b.echo - a.echo);
  return best && best.echo >= ECHO.enough ? best.each : undefined;
}
