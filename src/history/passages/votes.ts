import type { Stance } from "../../../db/model/history.ts";
import { splitSentences } from "../prose/sentences.ts";

/** A sentence that opens with a vote, in its author's own voice. Pipermail turns a curly apostrophe into "?". */
const VOTE =
  /^(?:(?:so|overall|personally),? )?(?:(?:I(?:['’?]m| am) )?(?:an? )?(?:(?:very|strong|firm|big|huge|definite)(?:ly)?,? )*(?<sign>[+-])1(?:0*)(?: from me)?|I(?:['’?]m| am) (?:(?:very much|\w+ly) )?(?<side>against|opposed to|in favou?r(?: of)?)|I (?:\w+ly )?(?<verb>oppose|object to|support))(?: (?:on|to|for))?(?<object>(?: [^]*?)??)(?:[.!,;:](?:\s|$)| -+ | because | since |$)/i;
const CONDITION = /\b(?:if|unless|provided|as long as)\b/i;
const POINTER = /^(?:|this|that|it|(?:this|that|the) (?:idea|change|feature))$/i;
const WHOLE = /^(?:the|this|your) (?:whole |entire )?(?:PEP|proposal)$/i;

export interface Vote {
  side: Extract<Stance, "for" | "against">;
  /** What it is cast on: the proposal, whatever was last said, or something that it names. */
  on: "proposal" | "this" | { named: string };
}

/** The plain vote that a passage casts, such as "+1" or "I'm against this". Votes both ways are none. */
export function findVote(text: string): Vote | null {
  if (!/[+-]1|against|oppose|favou?r|object to|I (?:\w+ )?support/i.test(text)) return null;
  const votes = splitSentences(text).flatMap(({ start, end }): Vote[] => {
    const sentence = text.slice(start, end).replace(/\s+/g, " ");
    const { sign, side, verb, object: written } = VOTE.exec(sentence)?.groups ?? {};
    if (written === undefined || CONDITION.test(sentence)) return [];
    const object = written.trim();
    const on = WHOLE.test(object) ? "proposal" : POINTER.test(object) ? "this" : { named: object };
    return [{ side: /^(?:\+|in |support)/i.test(sign ?? side ?? verb ?? "") ? "for" : "against", on }];
  });
  const [first = null] = votes;
  const isMixed =
    votes.some(({ side }) => side !== first?.side) || (/\+1\b/.test(text) && /\s-1\b/.test(text));
  return isMixed ? null : first;
}
