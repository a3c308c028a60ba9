import type { FootnoteDefinition } from "mdast";
import { readDirective } from "./directives.ts";
import { claimId, normaliseName, type RstBlock, type RstDocument, type Target } from "./document.ts";
import { hangingLines, joinLines, type Line, type Place, type Reading, textAt } from "./lines.ts";
import { targetFrom } from "./links.ts";

const FOOTNOTE = /^\.\. +\[(\*|#?[\p{L}\p{N}_.+:-]+|#)\](?: +|$)/u;
const DIRECTIVE = /^\.\. +([\w.+:-]{1,80}?) ?::(?: +|$)/;
const TARGET = /^_(?:`([^`]+)`|((?:[^\\]|\\.)+?)) ?:(?:\s|$)/;
const SUBSTITUTION = /^\|([^|]+)\|\s+replace::\s/;

function defineTarget(document: RstDocument, name: string, address: string): void {
  const label = { block: null };
  const target: Target = address.trim() === "" ? label : targetFrom(address);
  if (target === label) document.labels.push({ id: claimId(document, name, "target"), target: label });
  else {
    // Labels just above a target share its address.
    for (const waiting of document.labels.splice(0)) Object.assign(waiting.target, target);
    claimId(document, name, "target");
  }
  if (name === "_") document.anonymousTargets.push(target);
  else document.targets.set(normaliseName(name.replace(/\\(.)/g, "$1")), target);
}

/** Targets, substitutions and comments show nothing. */
function readUnseen(document: RstDocument, body: Line[]): void {
  const text = joinLines(body);
  const target = TARGET.exec(text);
  if (target) defineTarget(document, target[1] ?? target[2] ?? "", text.slice(target[0].length));
  const [opening, name = ""] = SUBSTITUTION.exec(text) ?? [];
  if (opening) document.substitutions.set(normaliseName(name), text.slice(opening.length).trim());
}

function readFootnote(place: Place, marker: string, label: string): Reading {
  const { body, end } = hangingLines(place, marker.length);
  const footnote: FootnoteDefinition = { type: "footnoteDefinition", identifier: label, children: [] };
  place.document.footnotes.push(footnote);
  footnote.children = place.parse(body);
  return { blocks: [footnote], end };
}

/** Whatever starts with `..`, and the short form of an anonymous target. */
export function readExplicitMarkup(place: Place): Reading | null {
  const text = textAt(place.lines, place.at);
  const opening = /^(?:\.\.|__)(?: +|$)/.exec(text)?.[0];
  if (!opening) return null;
  // An empty comment only ends what came before it.
  if (text === ".." && textAt(place.lines, place.at + 1) === "") return { blocks: [], end: place.at + 1 };
  const footnote = FOOTNOTE.exec(text);
  if (footnote) return readFootnote(place, footnote[0], footnote[1] ?? "");

  const directive = DIRECTIVE.exec(text);
  const { body, end } = hangingLines(place, (directive?.[0] ?? opening).length);
  let blocks: RstBlock[] = [];
  if (opening.startsWith("_")) defineTarget(place.document, "_", joinLines(body));
  else if (directive && !directive[1]?.startsWith("_"))
    blocks = readDirective(place, directive[1] ?? "", body);
  else readUnseen(place.document, body);
  return { blocks, end };
}
