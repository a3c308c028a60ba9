import type { Nodes } from "mdast";
import { parsePermalink } from "../../../db/permalinks.ts";
import type { Passage } from "../../../db/types/history.ts";
import { isCommon, termsOf } from "../../arguments/ideas/terms.ts";
import { parseRst } from "../../rst/parse.ts";
import { plainText } from "../../rst/plain-text.ts";

/** An answer is looked for in this many paragraphs in a row. */
const PARAGRAPHS = 3;
const KEY_TERMS = 10;
/** The share of an objection's key terms that an answer to it uses. */
const ENOUGH = 0.5;

export interface ReadDraft {
  /** What a reader sees, with a blank line between paragraphs. Comments address nothing. */
  text: string;
  /** The posts that it links to. */
  cited: Set<string>;
}

function postKey(url: string): string {
  return parsePermalink(url)?.key ?? url;
}

function linksOf(node: Nodes): string[] {
  if (node.type === "link") return [node.url];
  return "children" in node ? node.children.flatMap(linksOf) : [];
}

export function readDraft(rst: string): ReadDraft {
  const tree = parseRst(rst);
  return { text: plainText(tree), cited: new Set(linksOf(tree).map(postKey)) };
}

function distinctTerms(text: string): string[] {
  return [...new Set(termsOf(text))];
}

/**
 * The objections that the draft neither links to nor seems to answer. An objection's key terms are its rarest among
 * the discussion's passages, less those that no one else used, which are more its author's style than its point.
 */
export function findUnanswered(objections: Passage[], discussion: Passage[], draft: ReadDraft): Passage[] {
  const uses = new Map<string, number>();
  const paragraphs = draft.text.split("\n\n").map(distinctTerms);
  for (const term of discussion.flatMap(({ quote }) => distinctTerms(quote)))
    uses.set(term, (uses.get(term) ?? 0) + 1);
  const rarity = (term: string): number =>
    (isCommon(term) ? 0 : 1) + 1 / Math.max(2, uses.get(term) ?? 0) - Number(uses.get(term) === 1) / 2;
  const stretches = paragraphs.map((_, at) => new Set(paragraphs.slice(at, at + PARAGRAPHS).flat()));

  return objections.filter(({ url, quote, quoted }) => {
    if (url && !quoted && draft.cited.has(postKey(url))) return false;
    const keys = distinctTerms(quote)
      .sort((a, b) => rarity(b) - rarity(a))
      .slice(0, KEY_TERMS);
    return !stretches.some(
      (terms) => keys.filter((key) => terms.has(key)).length >= Math.max(1, ENOUGH * keys.length),
    );
  });
}
