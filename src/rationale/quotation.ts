import { expandTabs } from "../parse/rst/lines.ts";

export interface Span {
  text: string;
  /** The source set it as code. */
  code?: boolean;
  /** The source linked it. */
  url?: string;
}

export interface Words {
  kind: "words";
  spans: Span[];
}

/** A gap marks words that were left out. */
export type QuotationPart = Words | { kind: "code"; text: string } | { kind: "gap" };

/** Someone's words as they read, with no markup left in them. Only white space may differ from the source. */
export type Quotation = QuotationPart[];

// Docutils also breaks lines at these control characters.
// eslint-disable-next-line no-control-regex
const SPACE = /[\s\x1c-\x1f\x85]+/g;
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cs}]/gu;
const PARAGRAPH_BREAK = /\n[^\S\n]*\n|\n(?=[^\S\n]*(?:[-*•]|\d{1,2}[.)]) )/;

/** One line, with single spaces and no control character. */
export function tidyLine(text: string): string {
  return text.replace(SPACE, " ").replace(UNPRINTABLE, "\uFFFD");
}

export function tidyCode(text: string): string {
  const lines = text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => expandTabs(line).trimEnd());
  const kept = lines.slice(lines.findIndex(Boolean)).join("\n").trimEnd();
  return kept.replace(UNPRINTABLE, "\uFFFD");
}

/** A paragraph, or nothing if the spans are blank. Code spans come out with no space at their ends. */
export function wordsPart(spans: Span[]): Words[] {
  const merged: Span[] = [];
  const append = (text: string, { code, url }: Omit<Span, "text"> = {}): void => {
    const last = merged.at(-1);
    if (last && Boolean(last.code) === Boolean(code) && last.url === url) last.text += text;
    else if (text) merged.push({ text, ...(code && { code }), ...(url !== undefined && { url }) });
  };
  for (const span of spans) {
    const text = span.text.replace(SPACE, " ");
    if (text.startsWith(" ")) append(" ");
    if (text.trim()) append(text.trim(), span);
    if (text.endsWith(" ")) append(" ");
  }
  const tidied = merged.map((span, index) => {
    const text = index === 0 ? tidyLine(span.text).trimStart() : tidyLine(span.text);
    return { ...span, text: index === merged.length - 1 ? text.trimEnd() : text };
  });
  const kept = tidied.filter((span) => span.text !== "");
  return kept.length > 0 ? [{ kind: "words", spans: kept }] : [];
}

export function codePart(text: string): QuotationPart[] {
  const tidied = tidyCode(text);
  return tidied ? [{ kind: "code", text: tidied }] : [];
}

/** Mail and other plain text, where a backtick or an asterisk is just what the author typed. */
export function quotePlainText(text: string): Quotation {
  return text.split(PARAGRAPH_BREAK).flatMap((paragraph) => wordsPart([{ text: paragraph }]));
}

export const GAP = "[…]";

export function partText(part: QuotationPart): string {
  if (part.kind === "words") return part.spans.map((span) => span.text).join("");
  return part.kind === "code" ? part.text : GAP;
}

export function quotationText(quotation: Quotation): string {
  return quotation.map(partText).join("\n\n");
}
