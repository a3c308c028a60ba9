import type { Heading, Nodes, Root, RootContent } from "mdast";
import type { IdeaEntry } from "../../../db/model/history.ts";
import type { Proposal } from "../../../db/model/records.ts";
import { plainText } from "../../parse/rst/plain-text.ts";
import { CHOICES, fateOfSection, LONE_ENTRY } from "./section-names.ts";
import { entryTitle, slugOf, titleText } from "./titles.ts";

/** A heading that only groups the entries under it. */
const GROUP = /^other\b|^alternat|\b(?:considered|alternatives|ideas|proposals)$/i;
const GOES_ON =
  /^(?:However|But|In (?:comparison|contrast|addition)|This|That|These|Also|Moreover|Furthermore|Instead(?! of))\b/;
const INTRODUCES = /^(?:This (?:section|is a list|lists)|These (?:are|were|ideas|alternatives))\b/;
const NOTHING_TO_SAY = /^(?:none|nothing|n\/a|tbd|todo|there (?:are|were|have been) (?:currently )?no)\b/i;
/** What stands where an entry is yet to be written: a stock phrase, a template's bracketed hint, or no word at all. */
const PLACEHOLDER =
  /^\W*(?:tb[acdw]|to ?do|xxx|fixme|n\/a|(?:none|nothing)(?: yet| so far)|to be (?:written|added|decided|determined|done|completed|filled in)|coming soon)?\W*$|^(?:\[[^\]]*\]|<[^>]*>)\.?$/i;

/** An entry before it has an id. */
type Found = Pick<IdeaEntry, "title" | "line" | "lastLine"> & { firstReasonLine: number; nodes: Nodes[] };

export interface ReadIdea {
  idea: IdeaEntry;
  /** What the entry holds, without its heading. */
  nodes: Nodes[];
}

const startLine = (node: Nodes): number => node.position?.start.line ?? 0;
const endLine = (node: Nodes): number => node.position?.end.line ?? 0;

/** Every entry of a proposal's Rejected Ideas and Open Issues, by whichever name and in whichever layout. */
export function findIdeaEntries(proposal: Pick<Proposal, "id" | "body">, tree: Root): ReadIdea[] {
  const lines = proposal.body.split(/\r\n?|\n/);
  const taken = new Map<string, number>();
  return findSections(tree.children).flatMap(({ fate, nodes }) =>
    entriesOf(nodes).map(({ title, line, lastLine, firstReasonLine, nodes }) => {
      const slug = slugOf(title);
      const nth = (taken.get(slug) ?? 0) + 1;
      taken.set(slug, nth);
      const id = `${proposal.id}-${slug}${nth > 1 ? `--${nth}` : ""}`;
      const reason = unindent(lines.slice(firstReasonLine - 1, lastLine), nodes[0]?.type === "listItem");
      return { idea: { id, title, proposalId: proposal.id, fate, reason, line, lastLine }, nodes };
    }),
  );
}

/** The nodes under the heading at `index`. */
function sectionAt(nodes: RootContent[], index: number): RootContent[] {
  const { depth } = nodes[index] as Heading;
  let end = index + 1;
  while (end < nodes.length && (nodes[end]?.type !== "heading" || (nodes[end] as Heading).depth > depth))
    end++;
  return nodes.slice(index + 1, end);
}

function findSections(nodes: RootContent[]): { fate: "rejected" | "open"; nodes: RootContent[] }[] {
  const sections = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node?.type !== "heading") continue;
    const name = plainText(node).trim().slice(0, 120);
    const fate = fateOfSection(name);
    if (!fate) continue;
    const section = sectionAt(nodes, index);
    if (LONE_ENTRY.test(name)) sections.push({ fate, nodes: [node, ...section] });
    else if (holdsEntries(name, section)) sections.push({ fate, nodes: section });
    index += section.length;
  }
  return sections;
}

function holdsEntries(name: string, section: RootContent[]): boolean {
  const has = (wanted: RootContent["type"]): boolean => section.some(({ type }) => type === wanted);
  if (CHOICES.test(name)) return has("heading");
  // Under a bare "Alternatives", plain prose is a survey of other work.
  return !/^alternatives$/i.test(name) || has("heading") || has("list");
}

function entriesOf(nodes: RootContent[]): Found[] {
  if (nodes.some(({ type }) => type === "heading")) return headedEntries(nodes);
  const leads = nodes.flatMap((node, index) => (hasLeadIn(node) ? [index] : []));
  if (leads.length > 0) return runEntries(nodes, leads);
  const items = nodes.flatMap((node) => (node.type === "list" ? node.children : []));
  if (items.length > 0) return items.flatMap((item) => entryOf([item], item.children[0]));
  // In plain prose an entry is a paragraph, with any code after it and the paragraphs that go on about that code.
  const starts = nodes.flatMap((node, index) =>
    node.type === "paragraph" &&
    nodes[index - 1]?.type !== "code" &&
    !(index === 0 ? INTRODUCES : GOES_ON).test(plainText(node))
      ? [index]
      : [],
  );
  return runEntries(nodes, starts).filter(({ title }) => !NOTHING_TO_SAY.test(title));
}

function headedEntries(nodes: RootContent[]): Found[] {
  const found: Found[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const heading = nodes[index];
    if (heading?.type !== "heading") continue;
    const section = sectionAt(nodes, index);
    const title = titleText(heading)
      .replace(/^\d+\.\s+/, "")
      .replace(LONE_ENTRY, "");
    if (GROUP.test(title) && section.some(({ type }) => type === "heading")) continue;
    const line = startLine(heading);
    const lastLine = endLine(section.at(-1) ?? heading);
    if (![heading, ...section].every((node) => PLACEHOLDER.test(plainText(node))))
      found.push({ title, line, lastLine, firstReasonLine: endLine(heading) + 1, nodes: section });
    index += section.length;
  }
  return found;
}

/** A paragraph that opens with a phrase in bold or italics and a colon. */
function hasLeadIn(node: RootContent): boolean {
  if (node.type !== "paragraph") return false;
  const [first, second] = node.children;
  if (first?.type !== "strong" && first?.type !== "emphasis") return false;
  return /[:.?]$/.test(plainText(first)) || (second?.type === "text" && second.value.startsWith(":"));
}

function runEntries(nodes: RootContent[], starts: number[]): Found[] {
  return starts.flatMap((start, index) => entryOf(nodes.slice(start, starts[index + 1]), nodes[start]));
}

function entryOf(nodes: Nodes[], opening: Nodes | undefined): Found[] {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (!first || !last || opening?.type !== "paragraph" || PLACEHOLDER.test(plainText(first))) return [];
  const line = startLine(first);
  return [{ title: entryTitle(opening), line, lastLine: endLine(last), firstReasonLine: line, nodes }];
}

/** Makes an entry's lines a document of their own: a list item loses its bullet. */
function unindent(lines: string[], isItem: boolean): string {
  const opening = lines.find((line) => line.trim() !== "") ?? "";
  const margin =
    (isItem ? /^\s*(?:[-*+•]|\(?(?:\d+|#|[a-z])[.)])\s+|^\s*/ : /^\s*/).exec(opening)?.[0].length ?? 0;
  return lines
    .map((line) => line.slice(line === opening ? margin : Math.min(margin, line.search(/\S|$/))))
    .join("\n")
    .trim();
}
