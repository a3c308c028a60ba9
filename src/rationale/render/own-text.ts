import { pepUrl } from "../../base/pep-url.ts";
import { type Span, wordsPart } from "../quotation.ts";
import type { DraftNode, Inline } from "./nodes.ts";

/** One line of text in which single backticks mark code. */
export function readSpans(text: string): Span[] {
  const spans = text.split(/`([^`]+)`/).map((piece, index) => ({ text: piece, code: index % 2 === 1 }));
  return wordsPart(spans).flatMap((words) => words.spans);
}

export function pepLink(pep: number): Inline {
  return { text: `PEP ${pep}`, url: pepUrl(pep), pep };
}

function linkPeps(span: Span): Inline[] {
  if (span.code) return [span];
  return span.text
    .split(/\bPEP ([1-9]\d{0,3})\b/)
    .map((piece, index) => (index % 2 === 1 ? pepLink(Number(piece)) : { text: piece }));
}

export function layOutOwnText(text: string): DraftNode[] {
  return text
    .split(/\n[^\S\n]*\n/)
    .map((paragraph) => readSpans(paragraph).flatMap(linkPeps))
    .filter((inlines) => inlines.length > 0)
    .map((inlines) => ({ type: "paragraph", inlines }));
}
