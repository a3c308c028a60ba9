import type { Block } from "../../db/model/blocks.ts";
import type { Passage } from "../../db/model/history.ts";
import type { Message } from "../../db/model/records.ts";
import type { Verdict } from "../../db/model/results.ts";
import { Field } from "./fields.ts";
import { type ResultType, tagsFor } from "./filters.ts";
import { forEachTerm, tokenize } from "./tokens.ts";

/** Text that a phrase cannot run out of: a paragraph, a block of code, a title. */
export type Run = [field: Field, text: string];

/** One thing that can be found. It is published as it is, so it is made from the Archive alone. */
export interface SearchDocument {
  type: ResultType;
  id: string;
  /** The thread, proposal, idea or chapter under which it is listed. */
  group: {
    type: "thread" | "proposal" | "idea" | "chapter";
    id: string;
    title: string;
    label: string;
    invented: boolean;
  };
  /** An idea's fate and name, or the heading of a section or a point. */
  title?: string;
  /** Where a section or a point is shown, which its id does not tell. */
  route?: string;
  author: string | null;
  date: string | null;
  /** An example's verdicts, from today's checkers. */
  verdicts: Verdict[];
  runs: Run[];
  tags: string[];
}

/** Any white space but one plain space, which would only be replaced by itself. */
const UNEVEN_SPACE = /[^\S ]\s*| \s+/g;
const MARKDOWN_LINK = /!?\[([^[\]]{0,300})\]\(([^()\s]{0,2000})\)/g;
const MARKDOWN_BOLD = /\*\*(\w[^*`]{0,300}?)\*\*(?!\w)/g;
const MARKDOWN_ESCAPE = /\\([\\`*_[\]<>#|~])/g;

/** Without the `Re:` and list tags that every subject of a list has. */
export function bareSubject(subject: string): string {
  return subject.replace(/^(?:\s*(?:(?:re|fwd?|aw):|\[[\w-]+\]))+/i, "").trim();
}

export function proseRun(field: Field, text: string): Run {
  return [field, text.replace(UNEVEN_SPACE, " ").trim()];
}

function withoutMarkdown(text: string): string {
  return text
    .replace(MARKDOWN_LINK, (_, words: string, target: string) => words || target)
    .replace(MARKDOWN_BOLD, "$1")
    .replace(MARKDOWN_ESCAPE, "$1")
    .replace(/^#{1,6} |`/gm, "");
}

/** The runs of a body. Attributions, signatures and footers are not what anyone said. */
export function blockRuns(blocks: Block[]): Run[] {
  return blocks.flatMap(({ kind, depth, markup, text }): Run[] => {
    if (text === "") return [];
    const prose = depth > 0 ? Field.quotedProse : Field.prose;
    if (kind === "prose") return [proseRun(prose, markup === "markdown" ? withoutMarkdown(text) : text)];
    if (kind !== "code" && kind !== "output") return [];
    return [[depth > 0 ? Field.quotedCode : Field.code, text]];
  });
}

export function passageRuns({ quote, markup }: Passage): Run[] {
  return [proseRun(Field.prose, markup === "markdown" ? withoutMarkdown(quote) : quote)];
}

/** An author's own words, and quotations whose original is not in the store. */
export function isFirstHand({ depth, origin }: Block): boolean {
  return depth === 0 || origin === null;
}

export function authorTags(author: string | null): string[] {
  return tagsFor("author", author ?? "");
}

/** The tags that a message shares with its examples. */
export function placeTags({ source, venue }: Message, peps: number[]): string[] {
  return [...tagsFor("source", `${source} ${venue}`), ...tagsFor("pep", peps.join(" "))];
}

export function contentTags(type: ResultType, hasCode: boolean, verdicts: Verdict[]): string[] {
  return [
    ...tagsFor("is", type),
    ...tagsFor("has", hasCode ? "code" : ""),
    ...tagsFor("verdict", verdicts.join(" ")),
  ];
}

export function holdsCode(blocks: Block[]): boolean {
  return blocks.some((block) => block.kind === "code" && block.text !== "" && isFirstHand(block));
}

/** Calls back with every term of one field, in order, and returns the field's length in words. */
export function forEachPosition(
  runs: Run[],
  field: Field,
  found: (term: string, position: number) => void,
): number {
  let position = 0;
  const report = (term: string): void => found(term, position);
  for (const run of runs) {
    if (run[0] !== field) continue;
    for (const token of tokenize(run[1])) {
      forEachTerm(token, report);
      position++;
    }
    // The gap ends any phrase.
    position++;
  }
  return position;
}
