import type { Descent } from "../../../db/model/lineage.ts";
import { parseRst } from "../../parse/rst/parse.ts";
import { anchorsOf, sourceOf, splitSections } from "../../parse/rst/sections.ts";
import { titleText } from "../ideas/titles.ts";

export type Evidence = Pick<Descent, "section" | "evidence">;

/** Quotes a paragraph, counted from 1, of the section with that anchor. Undefined if there is no such section. */
export type QuoteSection = (anchor: string, paragraph?: number) => Evidence | undefined;

export function sectionQuoter(body: string): QuoteSection {
  const lines = body.split(/\r\n?|\n/);
  const sections = splitSections(parseRst(body));
  return (anchor, paragraph = 1) => {
    const section = sections.find(({ heading }) => anchorsOf(heading).includes(anchor));
    if (!section) return undefined;
    const { heading, nodes } = section;
    const paragraphs = nodes.filter(({ type }) => type === "paragraph" || type === "list");
    const quoted = paragraphs[paragraph - 1] ?? paragraphs[0];
    // A paragraph that ends in a colon says nothing without what it introduces.
    const next =
      quoted && /:\s*$/.test(sourceOf([quoted], lines)) ? nodes[nodes.indexOf(quoted) + 1] : undefined;
    return {
      section: { anchor: heading.data?.id ?? anchor, title: titleText(heading) },
      evidence: quoted ? sourceOf(next ? [quoted, next] : [quoted], lines) : null,
    };
  };
}
