import type { List, ListItem, Paragraph } from "mdast";
import { dedent, indentedEnd, locate, type Place, skipBlanks, skipWhile } from "./lines.ts";
import { termAt } from "./lists.ts";
import { plainText } from "./plain-text.ts";

/** The anchor that Sphinx gives a term. */
export function termAnchor(term: string): string {
  return `term-${term.replace(/[^\w.]+/g, "-").replace(/^-|-$/g, "")}`;
}

/** Sphinx's glossary: definitions that may each have several terms. An item opens with a paragraph for each. */
export function readGlossary(place: Place): List[] {
  const { lines, parse } = place;
  const children: ListItem[] = [];
  for (let at = skipBlanks(lines, 0); at < lines.length;) {
    const termsEnd = skipWhile(lines, at, (text) => /^\S/.test(text));
    const end = indentedEnd(lines, termsEnd);
    const terms = lines.slice(at, termsEnd).map(({ text }, offset): Paragraph => {
      const term = termAt({ ...place, at: at + offset }, text);
      return { ...term, data: { id: termAnchor(plainText(term)) } };
    });
    const item: ListItem = {
      type: "listItem",
      children: [...terms, ...parse(dedent(lines.slice(termsEnd, end)))],
    };
    children.push(locate(item, lines.slice(at, end)));
    at = skipBlanks(lines, end);
  }
  return [{ type: "list", ordered: false, children, data: { construct: "glossary" } }];
}
