import type { Copy } from "../../db/model/copies.ts";

type Body = Pick<Copy, "body" | "format">;

export interface Likeness {
  /** The share of the shorter text that the longer holds: 1 for a copy that was cut short or given a footer. */
  ofShorter: number;
  ofLonger: number;
}

const MARKUP = /<(style|head|script)\b[^]{0,50000}?<\/\1>|<[^<>]*>|&#?\w{1,8};/gi;

/** A body's words outside quotations. Archivers turn other letters into `?`, so ASCII is used where there is any. */
export function ownWords({ body, format }: Body): string[] {
  const text = (format === "html" ? body.replace(MARKUP, " ") : body.replace(/^>.*/gm, "")).toLowerCase();
  return text.match(/[a-z0-9]+/g) ?? text.match(/\p{L}/gu) ?? [];
}

function pairsOf(words: string[]): Set<string> {
  return new Set(words.length > 1 ? words.slice(1).map((word, index) => `${words[index]} ${word}`) : words);
}

/** Compares pairs of neighbouring words: any two texts on one subject share most of their single words. */
export function likeness(one: string[], other: string[]): Likeness {
  const [shorter, longer] = one.length <= other.length ? [one, other] : [other, one];
  const few = pairsOf(shorter);
  const many = shorter.length === 1 ? new Set(longer) : pairsOf(longer);
  if (few.size === 0) return { ofShorter: 1, ofLonger: Number(many.size === 0) };
  const shared = [...few].filter((pair) => many.has(pair)).length;
  return { ofShorter: shared / few.size, ofLonger: shared / many.size };
}
