import { INTENSIFIERS } from "./cues.ts";

export interface Clause {
  text: string;
  /** The word that joins it to the clause before, if any. */
  joint: string;
}

const CONTRACTIONS: [RegExp, string][] = [
  // Pipermail writes a curly apostrophe as a question mark.
  [/(?<=[a-z])[’?](?=(?:s|t|m|d|re|ve|ll)\b)/g, "'"],
  [/\bcan(?:'t|not)\b/g, "can not"],
  [/\bwon't\b/g, "will not"],
  [/n't\b/g, " not"],
  [/'m\b/g, " am"],
  [/'re\b/g, " are"],
  [/'d\b/g, " would"],
  [/'ll\b/g, " will"],
  [/\b(it|that|there)'s\b/g, "$1 is"],
];
/** A long quotation is somebody else's opinion, and an aside is not the point. */
const NOT_ASSERTED =
  /["“](?:[^\s"“”]{1,40}\s){3}[^"“”]{0,300}["”]|(?<!\w)\([^()]{0,300}\)|\b(?:imo|imho|fwiw|personally|frankly|honestly),|, (?:though|however|of course|in my opinion),|\b(?:in my opinion|most of the time),?/g;
const JOINT =
  /(?:,? |^)\b(but|however|although|(?:even )?though|while|whereas|because|since|(?:even |only )?if|unless|when|as long as|provided|assuming|except|whether|which)\b,? |, (and|so|as) |( and)(?= (?:i|it|this|that) )|(;| --? |:(?= )| ?[—–] ?)/;

/** A sentence in lower case, on one line, with contractions spelled out and asides, emphasis and intensifiers gone. */
export function plainSentence(sentence: string): string {
  let text = sentence.toLowerCase().replace(/\s{2,}|[^\S ]/g, " ");
  if (/['’?]|cannot/.test(text)) for (const [short, long] of CONTRACTIONS) text = text.replace(short, long);
  return text
    .replace(/^\((.*)\)$/, "$1")
    .replace(NOT_ASSERTED, "")
    .replace(/`|\\|(?<!\*)\*(?!\*)|\b_(?=[a-z]+_\b)|(?<=\b_[a-z]+)_\b/g, "")
    .replace(INTENSIFIERS, "")
    .replace(/ {2,}/g, " ")
    .replace(/^(?:[-*] |\d+[.)] )/, "")
    .trim();
}

export function splitClauses(plain: string): Clause[] {
  const [first = "", ...rest] = plain.replace(/[ .!]{1,6}$/, "").split(JOINT);
  const clauses = [{ text: first.trim(), joint: "" }];
  for (let index = 0; index < rest.length; index += 5) {
    const joint = rest.slice(index, index + 4).find(Boolean) ?? "";
    clauses.push({ text: (rest[index + 4] ?? "").trim(), joint: joint.trim() });
  }
  return clauses.filter(({ text }) => text !== "");
}
