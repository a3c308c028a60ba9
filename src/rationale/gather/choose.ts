import type { Passage } from "../../../db/model/history.ts";
import type { Example } from "../../../db/model/results.ts";
import type { Archive } from "../../archive/types.ts";
import { compareResults } from "../../check/compare.ts";
import { leadsOn } from "../../history/points/matter.ts";
import { type CitedExample, type CitedPassage, citeExample, citePassage } from "../citable.ts";
import type { DraftItem } from "../draft.ts";
import { tidyCode } from "../quotation.ts";
import { CODE_COLUMNS, fitsWidth } from "../render/example.ts";
import { foldCode } from "../render/fold-code.ts";

const LONGEST_EXAMPLE = 40;
const COMFORTABLE_LINES = 15;

export interface Chooser {
  archive: Archive;
  /** How many passages to quote on one matter. */
  limit: number;
  /** A point of this many passages has twice the room. */
  longPoint: number;
  withExamples: boolean;
  /** The passages and examples already in the draft, none of which appears twice. */
  used: Set<string>;
}

/** A passage to quote, and the part that it plays. */
export interface Choice {
  passage: Passage;
  role?: CitedPassage["role"];
}

function citeStoredExample(archive: Archive, example: Example): CitedExample[] {
  const message = example.messageId && archive.message(example.messageId);
  const proposal = example.proposalId && archive.proposal(example.proposalId);
  if (message) return [citeExample(example, { message })];
  return proposal ? [citeExample(example, { proposal })] : [];
}

/** The best few that are not yet quoted, from as many different people as there are, and all that a person confirmed. */
export function strongest({ used, limit }: Chooser, ranked: Passage[]): Choice[] {
  const fresh = ranked.filter(({ id }) => !used.has(id));
  const voices = new Set<string>();
  const isNewVoice = ({ author, messageId }: Passage): boolean =>
    voices.size < voices.add(author ?? messageId).size;
  return [...new Set([...fresh.filter(isNewVoice), ...fresh])]
    .filter(({ confirmed }, index) => index < limit || confirmed)
    .map((passage) => ({ passage }));
}

function isPrintable({ code }: Example): boolean {
  return (
    code.split("\n").length <= LONGEST_EXAMPLE &&
    fitsWidth(foldCode(tidyCode(code), CODE_COLUMNS).text, CODE_COLUMNS)
  );
}

function isDecided({ results }: Example): boolean {
  return results.some(({ verdict }) => verdict === "clean" || verdict === "errors");
}

/** An example shows a point if a quoted passage is about it, it claims something, and checkers can judge it. */
function worth(example: Example, discussed: boolean): number {
  const { disagree, changed } = compareResults(example);
  const lines = example.code.split("\n").length;
  const merits = [example.messageId !== null, example.claims.length > 0, disagree || changed, lines > 2];
  const length = Math.max(0, lines - COMFORTABLE_LINES) / COMFORTABLE_LINES;
  return 4 * Number(discussed) + 2 * Number(isDecided(example)) + merits.filter(Boolean).length - length;
}

/** One that no quoted passage explains must at least have a verdict, and more than a line. */
function chooseExample({ archive, used }: Chooser, chosen: Choice[], exampleIds: string[]): CitedExample[] {
  const discussed = new Set(chosen.flatMap(({ passage }) => passage.snippetId ?? []));
  // A passage that leads into its example would stop in mid-air without it.
  const awaited = chosen.find(({ passage }) => leadsOn(passage.quote) && passage.snippetId)?.passage
    .snippetId;
  const [best] = [...new Set([...discussed, ...exampleIds])]
    .flatMap((id) => (used.has(id) ? [] : (archive.example(id) ?? [])))
    .filter(
      (example) =>
        isPrintable(example) &&
        (discussed.has(example.id) || (isDecided(example) && example.code.trim().includes("\n"))),
    )
    .map((example) => ({ example, worth: worth(example, discussed.has(example.id)) }))
    .sort((a, b) => Number(b.example.id === awaited) - Number(a.example.id === awaited) || b.worth - a.worth);
  if (best) used.add(best.example.id);
  return best ? citeStoredExample(archive, best.example) : [];
}

/** Quotes the chosen passages, with the one example that best shows the matter. */
export function citeChoices(chooser: Chooser, chosen: Choice[], exampleIds: string[] = []): DraftItem[] {
  const { archive, used, withExamples } = chooser;
  const items = chosen.flatMap(({ passage, role }): DraftItem[] => {
    used.add(passage.id);
    const message = archive.message(passage.messageId);
    return message ? [{ ...citePassage(passage, message), ...(role && { role }) }] : [];
  });
  const example = withExamples ? chooseExample(chooser, chosen, exampleIds) : [];
  // An example follows the passage that introduces it.
  const introduction = chosen.findIndex(({ passage }) => passage.snippetId === example[0]?.id);
  return items.toSpliced(introduction < 0 ? items.length : introduction + 1, 0, ...example);
}
