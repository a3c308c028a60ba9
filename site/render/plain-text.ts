import { escapeHtml, safeUrl } from "./html.ts";
import { findLists, type ListItem, wasWrapped } from "./plain-lists.ts";

/** The address of a proposal's page here, by its number, if the text means that proposal. */
export type ProposalLinker = (number: number) => string | undefined;

const INLINE = /(https?:\/\/[^\s<>"`]+)|(`{1,2})([^`\n]{1,200})\2|\bPEP[ -]?0*(\d{1,4})\b/g;
const UNDERLINE = /^\s*([=\-~^'])\1{3,}\s*$/;
const ALIGNED = /\S {3,}\S|\S\t+\S|[-=+|_]{8}/;

/** Sentence punctuation after a URL is not part of it, nor is a bracket that it did not open. */
function trimUrl(url: string): string {
  let end = url.length;
  const closable = url.includes("(") ? ".,;:!?'*]" : ".,;:!?'*])";
  while (closable.includes(url.charAt(end - 1))) end--;
  return url.slice(0, end);
}

/** Escapes text and links its URLs and proposals. Every character stays, so a selection is a true quotation. */
function inlineHtml(text: string, linkProposal?: ProposalLinker): string {
  let html = "";
  let copied = 0;
  for (const match of text.matchAll(INLINE)) {
    const [whole, address, ticks, code = "", number] = match;
    const shown = address ? trimUrl(address) : whole;
    const href = address ? safeUrl(address) && shown : number && linkProposal?.(Number(number));
    html += escapeHtml(text.slice(copied, match.index));
    if (ticks) html += `<code><i>${ticks}</i>${escapeHtml(code)}<i>${ticks}</i></code>`;
    else if (href)
      html += `<a href="${escapeHtml(href)}"${address ? ' rel="nofollow ugc"' : ""}>${escapeHtml(shown)}</a>`;
    else html += escapeHtml(shown);
    copied = match.index + shown.length;
  }
  return html + escapeHtml(text.slice(copied));
}

/** Joins the lines that a mail program broke, and keeps the breaks that the author made. */
function unwrap(lines: string[]): string {
  const breakBefore = (line: string, index: number): string =>
    index === 0 ? "" : wasWrapped(lines[index - 1] ?? "", line) ? " " : "\n";
  return lines.map((line, index) => breakBefore(line, index) + line.trim()).join("");
}

/** The markers stay as text: people skip numbers and answer "point 3", and a selection must be a true quotation. */
function listHtml(items: ListItem[], linkProposal?: ProposalLinker): string {
  if (items.length === 0) return "";
  const tag = /\w/.test(items[0]?.marker ?? "") ? "ol" : "ul";
  const html = items.map(({ marker, lines, children }) => {
    const text = inlineHtml(unwrap(lines).slice(marker.length).trimStart(), linkProposal);
    return `<li><b>${marker}</b> <span>${text}</span>${listHtml(children, linkProposal)}`;
  });
  return `\n<${tag} class="plain">${html.join("</li>\n")}</li></${tag}>\n`;
}

function paragraphHtml(paragraph: string, linkProposal?: ProposalLinker): string {
  const lines = paragraph.split("\n").filter((line) => line.trim() !== "");
  if (lines.length === 2 && UNDERLINE.test(lines[1] ?? "")) {
    return `<p class="subhead">${inlineHtml(lines[0] ?? "", linkProposal)}</p>`;
  }
  if (lines.length > 1 && lines.filter((line) => ALIGNED.test(line)).length * 2 > lines.length) {
    return `<pre class="aligned">${inlineHtml(paragraph, linkProposal)}</pre>`;
  }
  return findLists(lines)
    .map((run) =>
      "items" in run
        ? listHtml(run.items, linkProposal)
        : `<p class="plain">${inlineHtml(unwrap(run.lines), linkProposal)}</p>`,
    )
    .join("");
}

/** Hard-wrapped text, set as paragraphs and lists. Tables and diagrams keep their columns. */
export function plainTextHtml(text: string, linkProposal?: ProposalLinker): string {
  return text
    .split(/\n[ \t]*\n/)
    .map((paragraph) => paragraphHtml(paragraph, linkProposal))
    .join("");
}
