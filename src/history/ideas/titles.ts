import type { Nodes, Paragraph, PhrasingContent } from "mdast";
import { digest } from "../../../db/digest.ts";
import { slug } from "../../../db/ids.ts";

const LONGEST_TITLE = 110;
const LONGEST_SLUG = 60;
const SENTENCE_END = /(?<!\be\.g|\bi\.e|\bcf|\bvs|\.\.)(?:\.|(?<=\?))(?= [A-Z`]|$)/;

function phrase(node: Nodes): string {
  if (node.type === "inlineCode") return `\`${node.value.replaceAll("`", "")}\``;
  if ("children" in node) return node.children.map(phrase).join("");
  return "value" in node ? node.value : "";
}

/** A heading or phrase on one line, with its code in single backticks. */
export function titleText(node: Nodes): string {
  return phrase(node).replace(/\s+/g, " ").trim();
}

/** The title of an entry with no heading: its opening words in bold or italics, or else its first sentence. */
export function entryTitle(paragraph: Paragraph): string {
  const lead = leadIn(paragraph.children);
  const text = titleText({ ...paragraph, children: lead.length > 0 ? lead : paragraph.children });
  const sentence = lead.length > 0 ? text : (text.split(SENTENCE_END, 1)[0] ?? text);
  return shorten(sentence.replace(/[:.]$/, "").trim());
}

/** reST cannot nest markup, so a bold phrase with code in it is written as bold, code, bold. */
function leadIn(children: PhrasingContent[]): PhrasingContent[] {
  const kind = children[0]?.type;
  if (kind !== "strong" && kind !== "emphasis") return [];
  const lead: PhrasingContent[] = [];
  for (const child of children) {
    const belongs = child.type === kind || child.type === "inlineCode" || titleText(child) === "";
    if (!belongs) break;
    lead.push(child);
    if (child.type === kind && /[:.?]$/.test(titleText(child))) break;
  }
  return lead;
}

function shorten(title: string): string {
  if (title.length <= LONGEST_TITLE) return title;
  const cut = title.slice(0, LONGEST_TITLE).replace(/ [^ ]*$/, "");
  const whole = cut.split("`").length % 2 === 1 ? cut : cut.slice(0, cut.lastIndexOf("`"));
  return `${whole.replace(/[ ,;:(]+$/, "")}…`;
}

/** Letters, digits and hyphens, cut at a word. Ideas' routes are made of these, so the recipe must never change. */
export function slugOf(title: string): string {
  const whole = slug(title.replace(/['’]/g, "")) || digest(title).slice(0, 8);
  return whole.length <= LONGEST_SLUG ? whole : whole.slice(0, LONGEST_SLUG + 1).replace(/-[^-]*$/, "");
}
