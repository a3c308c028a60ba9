import { codePart, type Quotation, type Span, wordsPart } from "../../../src/rationale/quotation.ts";

const OWN_WORDS = "[data-own-words]";
const PARAGRAPHS = "p, li, pre, td, th, div, blockquote";

/** A stretch of one paragraph of the author's own words, or null for anything else that was selected. */
type Run = { holder: Element; spans: Span[] } | null;

function textWithin(node: Text, range: Range | null): string {
  if (!range) return node.data;
  if (!range.intersectsNode(node)) return "";
  const end = node === range.endContainer ? range.endOffset : undefined;
  return node.data.slice(node === range.startContainer ? range.startOffset : 0, end);
}

function spanOf(parent: Element, text: string): Span {
  // In mail, what is shown as code still has the backticks that its author typed.
  const code = parent.closest("code");
  if (parent.closest("del")) return { text: `~~${text}~~` };
  return { text, code: code !== null && code.querySelector("i") === null };
}

function readRuns(citable: Element, range: Range | null): Run[] {
  const runs: Run[] = [];
  const walker = document.createTreeWalker(citable, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const [text, parent, last] = [textWithin(node, range), node.parentElement as Element, runs.at(-1)];
    const holder = parent.closest(OWN_WORDS) && parent.closest(PARAGRAPHS);
    if (holder && holder === last?.holder) last.spans.push(spanOf(parent, text));
    else if (holder && text) runs.push({ holder, spans: [spanOf(parent, text)] });
    else if (text.trim()) runs.push(null);
  }
  return runs;
}

/** The author's own words within the range, or all of them. Whatever else lies between them becomes a gap. */
export function quoteOwnWords(citable: Element, range: Range | null): Quotation {
  const parts = readRuns(citable, range).flatMap((run): Quotation => {
    if (!run) return [{ kind: "gap" }];
    return run.holder.tagName === "PRE"
      ? codePart(run.spans.map(({ text }) => text).join(""))
      : wordsPart(run.spans);
  });
  const lastWords = parts.findLastIndex(({ kind }) => kind !== "gap");
  return parts.filter(
    ({ kind }, at) => kind !== "gap" || (at > 0 && at < lastWords && parts[at - 1]?.kind !== "gap"),
  );
}

/** What is selected, if any of it is inside the element. */
export function selectionIn(citable: Element): Range | null {
  const selection = getSelection();
  const range = selection && !selection.isCollapsed ? selection.getRangeAt(0) : null;
  return range?.intersectsNode(citable) && range.toString().trim() ? range.cloneRange() : null;
}
