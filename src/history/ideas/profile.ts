import type { Nodes, Root } from "mdast";
import type { Idea } from "../../../db/model/history.ts";
import { plainText } from "../../parse/rst/plain-text.ts";

import { isCodeSpelling, isCommon, joinNames, pairsOf, rarity, termsOf } from "./terms.ts";
import { PRODUCT_NAMES, STANDARD_CODE, TYPING_NAMES } from "./vocabulary.ts";

/** What sets an idea apart from the rest of its proposal. It depends on nothing else in the store. */
export interface IdeaProfile {
  id: string;
  title: string;
  /** Its title's terms, each with a weight. */
  weights: [term: string, weight: number][];
  /** Code that all but names it. */
  anchors: string[];
  /** Pairs of terms from its title. */
  phrases: string[];
  /** Other code that only its entry speaks of. */
  names: string[];
  /** The terms and pairs that most set its entry apart from the rest of the proposal, as vectors of length 1: for the whole, and for each paragraph of a long one. */
  entry: [term: string, weight: number][][];
  /** The addresses that its entry cites. */
  urls: string[];
}

/** How a text shows that it is in a proposal's field. */
export interface Subject {
  /** The term of its title that the proposal dwells on most. */
  key: string;
  /** The uncommon terms that it uses most. */
  vocabulary: string[];
}

interface Entry {
  idea: Idea;
  nodes: Nodes[];
}

interface Usage {
  /** In how many paragraphs each term and pair stands. */
  counts: Map<string, number>;
  paragraphs: number;
}

/** A word of the proposal's own title hardly tells one of its ideas from another. */
const OF_THE_WHOLE = 0.6;
const ENTRY_SIZE = 200;
const WHOLE_THOUGHT = 150;
const VOCABULARY_SIZE = 14;
const STOCK_PHRASES = /\b(?:special[- ]cas\w+|use[- ]cases?)\b/gi;
/** In a title, a name such as `stat_result` is mostly one that exists, and that the debate uses for other ends too. */
const PLAIN_NAME = /^[a-z]+(?:_[a-z]+)+$/;
const INSTEAD = /\b(?:instead of|rather than)\b/i;

export function profileIdeas(title: string, tree: Root, ideas: Entry[]): Subject & { ideas: IdeaProfile[] } {
  const whole = countUsage([tree]);
  const uncommon = [...whole.counts].filter(
    ([term]) => !term.includes(" ") && !isCommon(term) && term.length > 2,
  );
  const byUse = uncommon.sort((a, b) => b[1] - a[1]).map(([term]) => term);
  // A name such as TypedDict says more than any word beside it.
  const names = termsOf(codeIn(joinNames(title)).join(" "));
  const inTitle = new Set(names.length > 0 ? names : termsOf(title));

  return {
    key: byUse.find((term) => inTitle.has(term)) ?? byUse[0] ?? "",
    vocabulary: byUse.slice(0, VOCABULARY_SIZE),
    ideas: ideas.map((idea) => profileIdea(idea, whole, termsOf(title))),
  };
}

function profileIdea({ idea, nodes }: Entry, whole: Usage, subject: string[]): IdeaProfile {
  const own = countUsage(nodes);
  const elsewhere = (term: string): number => (whole.counts.get(term) ?? 0) - (own.counts.get(term) ?? 0);
  const rare = Math.max(1, whole.paragraphs / 100);
  const [wanted = ""] = idea.title.replace(STOCK_PHRASES, "").split(INSTEAD);
  const titleTerms = termsOf(wanted);
  const titleCode = ownCode(wanted);
  const entryCode = ownCode(
    leaves(nodes, "inlineCode")
      .map(({ value }) => value)
      .join(" "),
  );
  const paragraphs = leaves(nodes, "paragraph").filter(
    (paragraph) => plainText(paragraph).length >= WHOLE_THOUGHT,
  );
  const parts = paragraphs.length > 1 ? paragraphs.map((paragraph) => countUsage([paragraph])) : [];
  const weigh = (term: string): number =>
    ((subject.includes(term) ? OF_THE_WHOLE : 1) * rarity(term)) /
    (1 + (8 * elsewhere(term)) / Math.max(whole.paragraphs, 40));

  return {
    id: idea.id,
    title: idea.title,
    weights: [...new Set(titleTerms)].map((term) => [term, Number(weigh(term).toFixed(2))]),
    anchors: [
      ...new Set([
        ...titleCode.filter((term) => !PLAIN_NAME.test(term) && elsewhere(term) <= 2 * rare),
        ...entryCode.filter((term) => isMadeUp(term, nodes) && elsewhere(term) === 0),
      ]),
    ],
    phrases: pairsOf(titleTerms).filter(
      (pair) => elsewhere(pair) <= 2 * rare && !pairsOf(subject).includes(pair),
    ),
    names: [...new Set(entryCode)].filter((term) => !titleTerms.includes(term) && elsewhere(term) === 0),
    entry: [own, ...parts].map((usage) => entryVector(usage, elsewhere)),

    urls: leaves(nodes, "link").map(({ url }) => url),
  };
}

function entryVector({ counts }: Usage, elsewhere: (term: string) => number): [string, number][] {
  const weights = [...counts]
    .map(([term, count]): [string, number] => [
      term,
      (rarity(term) * Math.sqrt(count)) / Math.sqrt(1 + elsewhere(term) / count),
    ])
    .sort((a, b) => b[1] - a[1])
    .slice(0, ENTRY_SIZE);
  const length = Math.hypot(...weights.map(([, weight]) => weight));
  return weights.map(([term, weight]) => [term, Number((weight / length).toFixed(3))]);
}

/** Code that any thread may hold, so that it cannot stand for an idea by itself. */
function isEstablished(name: string): boolean {
  return (
    STANDARD_CODE.test(name) ||
    PRODUCT_NAMES.has(name) ||
    TYPING_NAMES.has(name.replace(/(?<=Dict|Var|Tuple)s$/, "")) ||
    /^\*\*kwargs$|(?:Error|Script)$/.test(name)
  );
}

function codeIn(text: string): string[] {
  return (text.match(/(?<!\w)-[A-Z]{1,2}\b|(?:@|\*\*)?[A-Za-z_]\w*=?/g) ?? []).filter(isCodeSpelling);
}

function ownCode(text: string): string[] {
  return codeIn(text)
    .filter((name) => !isEstablished(name))
    .flatMap(termsOf);
}

/** A special name, decorator or keyword that Python lacks, and that the entry's prose speaks of. */
function isMadeUp(term: string, nodes: Nodes[]): boolean {
  if (!/^__\w+__$|^@|=$/.test(term) || term.length < 4) return false;
  return leaves(nodes, "inlineCode").some(({ value }) => value.startsWith(term));
}

/** The nodes of some types under these, in order. */
export function leaves<Type extends Nodes["type"]>(
  nodes: Nodes[],
  ...types: Type[]
): Extract<Nodes, { type: Type }>[] {
  const found: Extract<Nodes, { type: Type }>[] = [];
  const visit = (node: Nodes): void => {
    if (types.includes(node.type as Type)) found.push(node as Extract<Nodes, { type: Type }>);
    else if ("children" in node) node.children.forEach(visit);
  };
  nodes.forEach(visit);
  return found;
}

function countUsage(nodes: Nodes[]): Usage {
  const counts = new Map<string, number>();
  const paragraphs = leaves(nodes, "paragraph");
  for (const paragraph of paragraphs) {
    const terms = termsOf(plainText(paragraph));
    for (const term of new Set([...terms, ...pairsOf(terms)])) counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  return { counts, paragraphs: paragraphs.length };
}
