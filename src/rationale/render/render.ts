import type { Draft, DraftFormat, DraftItem } from "../draft.ts";
import { layOutDraft, layOutItem } from "./layout.ts";
import { writeMarkdown } from "./markdown.ts";
import { writeRst } from "./rst.ts";

export const FORMAT_NAMES: Record<DraftFormat, string> = { rst: "reST", md: "Markdown" };

const WRITERS = { rst: writeRst, md: writeMarkdown };

/** The one renderer: the command and the workbench both call it. */
export function renderDraft(draft: Draft, format: DraftFormat): string {
  return WRITERS[format](layOutDraft(draft, format));
}

export function renderCitation(item: DraftItem, format: DraftFormat): string {
  return WRITERS[format](layOutItem(item, format));
}
