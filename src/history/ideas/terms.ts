import { stemmer } from "stemmer";
import { FAMILIAR_WORDS } from "./familiar-words.ts";
import { COMMON_WORDS, STOP_WORDS } from "./vocabulary.ts";

/** Addresses are matched so as to be skipped; the rest are code's spellings, then words. */
const TOKEN =
  /https?:\/\/\S+|(?<![\w@])@[A-Za-z_]\w*|\*\*[a-z]+\b(?!\*)|(?<![\w-])-[A-Z]{1,2}\b|[A-Za-z_]\w*(?:=(?!=))?/g;
const CODE_SPELLING = /[_@*=-]|[a-z][A-Z]/;
const LONGEST_TERM = 60;
const REMEMBERED_TOKENS = 200_000;

const FAMILIAR_TERMS = new Set(FAMILIAR_WORDS.map(stemmer));
const termsOfToken = new Map<string, string>();
const COMMON_TERMS = new Set([...COMMON_WORDS].map(stemmer));

/** A token's term, or "" if it has none. */
function readToken(token: string): string {
  if (token.length < 2 || token.length > LONGEST_TERM || token.includes("/")) return "";
  // "TypedDicts" and "typeddict" are both TypedDict.
  if (CODE_SPELLING.test(token)) return /^[A-Za-z]+$/.test(token) ? stemmer(token) : token;
  const word = token.toLowerCase();
  return STOP_WORDS.has(word) ? "" : stemmer(word);
}

/** The same, remembered. */
export function termOf(token: string): string {
  let term = termsOfToken.get(token);
  if (term !== undefined) return term;
  if (termsOfToken.size > REMEMBERED_TOKENS) termsOfToken.clear();
  termsOfToken.set(token, (term = readToken(token)));
  return term;
}

/** A typed dictionary is a TypedDict, and not any dictionary. */
export function joinNames(text: string): string {
  return text.replace(/\btyped\sdict(?:ionar(?:y|ies)|s)?\b/gi, "TypedDict");
}

/** A text's terms in order: code such as `@final`, `extra=` and `__extra__` as spelled, and words as stems. */
export function termsOf(text: string): string[] {
  const terms: string[] = [];
  for (const token of joinNames(text.replaceAll("\\_", "_")).match(TOKEN) ?? []) {
    const term = termOf(token);
    if (term) terms.push(term);
  }
  return terms;
}

/** Each two neighbouring terms, in either order, so that "attributes are mutable" finds "mutable attributes". */
export function pairsOf(terms: readonly string[]): string[] {
  return terms.slice(1).flatMap((term, index) => {
    const before = terms[index] as string;
    return before === term ? [] : [before < term ? `${before} ${term}` : `${term} ${before}`];
  });
}

/** How much a term or a pair says of a text's subject, by how seldom programmers use it. */
export function rarity(term: string): number {
  if (term.includes(" ")) return 0.8;
  return COMMON_TERMS.has(term) ? 0.5 : FAMILIAR_TERMS.has(term) ? 0.85 : 1.5;
}

export function isCommon(term: string): boolean {
  return COMMON_TERMS.has(term);
}

/** Spelled as only code is: no sentence holds it by chance. */
export function isCodeSpelling(token: string): boolean {
  return CODE_SPELLING.test(token);
}
