import type { Stance } from "../../../db/model/history.ts";
import { pepUrl } from "../../base/pep-url.ts";
import type { CitedMessage, CitedPassage } from "../citable.ts";
import type { Draft, DraftFormat, DraftItem, DraftSection } from "../draft.ts";
import { GAP, type Quotation, type QuotationPart, type Span, tidyCode, wordsPart } from "../quotation.ts";
import { attribute, pepDate } from "./attribution.ts";
import { CODE_COLUMNS, layOutExample } from "./example.ts";
import { type DraftNode, type Inline, linked } from "./nodes.ts";
import { layOutOwnText, pepLink, readSpans } from "./own-text.ts";

/** A stance reaches the reader only once a person has confirmed it. */
const OPENINGS: Record<Stance, string> = {
  for: "In favour, from ",
  against: "Against, from ",
  question: "A question from ",
  neutral: "From ",
};

export const ROLES = { answer: "In answer, from ", unanswered: "With no answer found, from " };

/** Only a safe address becomes a link, wherever it came from. */
function toInline({ url, ...span }: Span): Inline {
  const pep = Number(/^PEP (\d+)$/.exec(span.text)?.[1]);
  return url === undefined ? span : url === pepUrl(pep) ? pepLink(pep) : linked(span.text, url);
}

/** Tidies again, because a draft file may have been edited by hand. */
function layOutPart(part: QuotationPart): DraftNode[] {
  if (part.kind === "code") return [{ type: "code", text: tidyCode(part.text), language: null }];
  const spans = part.kind === "gap" ? [{ text: GAP }] : part.spans;
  return wordsPart(spans).map((words) => ({ type: "paragraph", inlines: words.spans.map(toInline) }));
}

export function layOutQuotation(quotation: Quotation): DraftNode[] {
  return quotation.flatMap(layOutPart);
}

function layOutCitation(item: CitedMessage | CitedPassage): DraftNode[] {
  const children = layOutQuotation(item.quotation);
  if (children.length === 0) {
    return [
      {
        type: "paragraph",
        inlines: [{ text: "See " }, ...attribute(item.source, { titled: true }), { text: "." }],
      },
    ];
  }
  const stance = (item.kind === "message" || item.confirmed ? item.stance : null) ?? "neutral";
  const opening =
    stance === "neutral" && item.kind === "passage" && item.role ? ROLES[item.role] : OPENINGS[stance];
  return [
    { type: "paragraph", inlines: [{ text: opening }, ...attribute(item.source), { text: ":" }] },
    { type: "quote", children },
  ];
}

export function layOutItem(item: DraftItem, format: DraftFormat): DraftNode[] {
  if (item.kind === "text") return layOutOwnText(item.text);
  if (item.kind === "todo")
    return item.text.trim() ? [{ type: "comment", label: "TODO", text: item.text }] : [];
  if (item.kind === "example") return layOutExample(item, format === "rst" ? CODE_COLUMNS : Infinity);
  return layOutCitation(item);
}

function layOutHeading({ heading, level }: DraftSection, isFirst: boolean): DraftNode {
  const spans = readSpans(heading);
  // In reST the first heading sets the top level, whatever its underline.
  return {
    type: "heading",
    level: isFirst ? 1 : level,
    inlines: spans.length > 0 ? spans : [{ text: "Untitled" }],
  };
}

export function layOutDraft({ postHistory, sections }: Draft, format: DraftFormat): DraftNode[] {
  const header: DraftNode[] = [
    {
      type: "comment",
      label: "TODO",
      text: "Move this among the headers, less any thread in which no version was posted.",
    },
    {
      type: "header",
      name: "Post-History",
      values: postHistory.map(({ date, url }) => linked(pepDate(date), url)),
    },
  ];
  return [
    ...(postHistory.length > 0 ? header : []),
    ...sections.flatMap((section, index) => [
      layOutHeading(section, index === 0),
      ...section.items.flatMap((item) => layOutItem(item, format)),
    ]),
  ];
}
