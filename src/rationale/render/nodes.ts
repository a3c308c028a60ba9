import type { Span } from "../quotation.ts";

export interface LinkSpan {
  text: string;
  url: string;
  /** The link is to this PEP, for which reST has a role. */
  pep?: number;
}

export type Inline = Omit<Span, "url"> | LinkSpan;

/** A draft as laid out: the few constructs that reST, Markdown and the workbench's preview all have. */
export type DraftNode =
  | { type: "heading"; level: 1 | 2; inlines: Inline[] }
  | { type: "paragraph"; inlines: Inline[] }
  | { type: "quote"; children: DraftNode[] }
  | { type: "code"; text: string; language: "python" | null }
  | { type: "list"; items: Inline[][] }
  | { type: "header"; name: string; values: Inline[] }
  | { type: "comment"; label: "TODO" | "Note"; text: string };

/** PEP 12's limit on a line's length. */
export const COLUMNS = 79;
export const INDENT = "    ";

/** Pythons differ on which characters are wide, so all but the European scripts and signs count as such. */
const WIDE = /[\u0530-\u1dff\u2300-\u{10ffff}\p{Cn}]/gu;

/** The columns that text takes: never fewer than docutils counts when it measures a title's underline. */
export function widthOf(text: string): number {
  return [...text].length + (text.match(WIDE)?.length ?? 0);
}

/** Text, linked if the address is one that a browser can safely follow. */
export function linked(text: string, url: string | null): Inline {
  if (!url || !/^https?:\/\/\S/i.test(url)) return { text };
  // The site hides the @ of a list's name from harvesters; python/peps checks that it is there.
  const whole = url.replace(/(\/archives\/list\/[\w.-]+)%40/, "$1@");
  const encode = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return { text, url: whole.replace(/[\s\p{Cc}<>`\\]|_$/gu, encode) };
}
