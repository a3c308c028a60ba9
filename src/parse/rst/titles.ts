import type { Heading } from "mdast";
import { claimId, normaliseName } from "./document.ts";
import { readInline } from "./inline.ts";
import { type Place, type Reading, textAt } from "./lines.ts";
import { plainText } from "./plain-text.ts";

const SHORTEST_RULE = 4;

function isRule(text: string): boolean {
  return /^[!-/:-@[-`{-~]/.test(text) && text === text.charAt(0).repeat(text.length);
}

function underlines(rule: string, title: string): boolean {
  return title !== "" && isRule(rule) && rule.length >= Math.min(SHORTEST_RULE, title.length);
}

export function readTitle({ lines, at, document }: Place): Reading | null {
  const [first, second] = [textAt(lines, at), textAt(lines, at + 1)];
  const overlined = underlines(first, second) && textAt(lines, at + 2) === first;
  if (!overlined && !underlines(second, first)) return null;

  const adornment = overlined ? first.charAt(0).repeat(2) : second.charAt(0);
  if (!document.adornments.includes(adornment)) document.adornments.push(adornment);
  const depth = Math.min(6, document.adornments.indexOf(adornment) + 1) as Heading["depth"];
  const children = readInline(overlined ? second.trim() : first, document);
  const name = normaliseName(plainText({ children }));
  const heading: Heading = {
    type: "heading",
    depth,
    children,
    data: { id: claimId(document, name, "section") },
  };
  if (!document.titles.has(name)) document.titles.set(name, heading);
  return { blocks: [heading], end: at + (overlined ? 3 : 2) };
}

export function readTransition({ lines, at }: Place): Reading | null {
  const text = textAt(lines, at);
  const found = text.length >= SHORTEST_RULE && isRule(text) && textAt(lines, at + 1) === "";
  return found ? { blocks: [{ type: "thematicBreak" }], end: at + 1 } : null;
}
