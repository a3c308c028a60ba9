import type { Passage } from "../../../db/model/history.ts";
import type { Example } from "../../../db/model/results.ts";
import type { Archive } from "../../archive/types.ts";
import { compareResults } from "../../check/compare.ts";
import { count } from "../../base/plural.ts";
import { type CitedExample, type CitedPassage, citeExample, citePassage } from "../citable.ts";
import { type DraftItem, todo } from "../draft.ts";
import { tidyCode } from "../quotation.ts";
import { CODE_COLUMNS, fitsWidth } from "../render/example.ts";
import { foldCode } from "../render/fold-code.ts";
import type { Matter } from "./evidence.ts";

const LONGEST_EXAMPLE = 40;
const COMFORTABLE_LINES = 15;
const NEXT_BEST = 30;

export function citeStoredPassage(archive: Archive, passage: Passage): CitedPassage[] {
  const message = archive.message(passage.messageId);
  return message ? [citePassage(passage, message)] : [];
}

function citeStoredExample(archive: Archive, example: Example): CitedExample[] {
  const message = example.messageId && archive.message(example.messageId);
  const proposal = example.proposalId && archive.proposal(example.proposalId);
  if (message) return [citeExample(example, { message })];
  return proposal ? [citeExample(example, { proposal })] : [];
}

/** The best few, from as many different people as there are. */
function strongest(passages: Passage[], limit: number): Passage[] {
  const voices = new Set<string>();
  const isNewVoice = ({ author, messageId }: Passage): boolean =>
    voices.size < voices.add(author ?? messageId).size;
  return [...new Set([...passages.filter((each) => isNewVoice(each) || each.confirmed), ...passages])].slice(
    0,
    limit,
  );
}

function byDate(a: Passage, b: Passage): number {
  return (
    (a.date ?? "~").localeCompare(b.date ?? "~", "en") ||
    (a.messageId === b.messageId ? a.block - b.block : 0)
  );
}

/** Some for, some against, then the best of the rest, since a doubtful stance is filed as neutral. */
function choosePassages(ranked: Passage[], perSide: number): Passage[] {
  // Only one example is shown, so further passages that lead into theirs would stop in mid-air.
  const dangling = new Set(
    ranked.filter(({ quote, confirmed }) => !confirmed && quote.trimEnd().endsWith(":")).slice(1),
  );
  const passages = [...ranked.filter((passage) => !dangling.has(passage)), ...dangling];
  const side = (...stances: string[]): Passage[] => passages.filter(({ stance }) => stances.includes(stance));
  const [pro, contra] = [strongest(side("for"), perSide), strongest(side("against"), perSide)];
  const rest = strongest(
    side("question", "neutral"),
    Math.max(Math.ceil(perSide / 2), 2 * perSide - pro.length - contra.length),
  );
  return [pro, contra, rest].flatMap((chosen) => chosen.sort(byDate));
}

function isPrintable({ code }: Example): boolean {
  return (
    code.split("\n").length <= LONGEST_EXAMPLE &&
    fitsWidth(foldCode(tidyCode(code), CODE_COLUMNS).text, CODE_COLUMNS)
  );
}

/** An example shows a point if a chosen passage is about it, it claims something, and checkers can judge it. */
function worth(example: Example, discussed: boolean): number {
  const { disagree, changed } = compareResults(example);
  const decided = example.results.some(({ verdict }) => verdict === "clean" || verdict === "errors");
  const lines = example.code.split("\n").length;
  const merits = [
    discussed,
    discussed,
    decided,
    decided,
    example.messageId !== null,
    example.claims.length > 0,
    disagree || changed,
    lines > 2,
  ];
  return merits.filter(Boolean).length - Math.max(0, lines - COMFORTABLE_LINES) / COMFORTABLE_LINES;
}

export interface Chooser {
  archive: Archive;
  perSide: number;
  /** The passages and examples already in the draft, none of which appears twice. */
  used: Set<string>;
}

function bringsExample({ archive, used }: Chooser, { snippetId }: Passage): boolean {
  const example = snippetId === null || used.has(snippetId) ? undefined : archive.example(snippetId);
  return example !== undefined && isPrintable(example);
}

function chooseExample(
  { archive, used }: Chooser,
  passages: Passage[],
  exampleIds: string[],
): CitedExample[] {
  const discussed = new Set(passages.flatMap(({ snippetId }) => snippetId ?? []));
  const [best] = [...new Set([...discussed, ...exampleIds])]
    .flatMap((id) => (used.has(id) ? [] : (archive.example(id) ?? [])))
    .filter(isPrintable)
    .map((example) => ({ example, worth: worth(example, discussed.has(example.id)) }))
    .sort((a, b) => b.worth - a.worth);
  if (best) used.add(best.example.id);
  return best ? citeStoredExample(archive, best.example) : [];
}

export function leftOut(amount: number): DraftItem[] {
  return amount > 0
    ? [todo(`Raise --passages to read more: ${count(amount, "passage")} left out here.`)]
    : [];
}

/** The strongest passages on a matter, the example that best shows it, and word of what was left out. */
export function chooseItems(chooser: Chooser, { passages, exampleIds }: Matter): DraftItem[] {
  const { archive, perSide, used } = chooser;
  const fresh = passages.filter(({ id }) => !used.has(id));
  const chosen = choosePassages(fresh, perSide);
  // With no example to be had otherwise, one of the next best passages comes in for the sake of its own.
  if (exampleIds.length === 0 && !chosen.some((passage) => bringsExample(chooser, passage))) {
    chosen.push(
      ...fresh
        .slice(0, NEXT_BEST)
        .filter((passage) => bringsExample(chooser, passage))
        .slice(0, 1),
    );
  }
  for (const { id } of chosen) used.add(id);
  const items: DraftItem[] = chosen.flatMap((passage) => citeStoredPassage(archive, passage));
  const example = chooseExample(chooser, chosen, exampleIds);
  // An example follows the passage that introduces it.
  const introduction = chosen.findIndex(({ snippetId }) => snippetId === example[0]?.id);
  items.splice(introduction < 0 ? items.length : introduction + 1, 0, ...example);
  return [...items, ...leftOut(fresh.length - chosen.length)];
}
