import { SHORT_MONTHS } from "../../../db/model/months.ts";
import type { Source } from "../citable.ts";
import { tidyLine } from "../quotation.ts";
import { type Inline, linked } from "./nodes.ts";
import { pepLink } from "./own-text.ts";

/** An ISO day as PEP 12 writes dates: 14-Mar-2022. */
export function pepDate(day: string): string {
  return `${day.slice(8, 10)}-${SHORT_MONTHS[Number(day.slice(5, 7)) - 1]}-${day.slice(0, 4)}`;
}

function credit({ pep, author, date, url, quoted, invented, ...source }: Source, titled: boolean): Inline[] {
  if (pep !== null) return [invented ? { text: `Proposal ${pep}` } : pepLink(pep)];
  const subject = tidyLine(source.title)
    .trim()
    .replace(/^(?:(?:re|fwd?): ?|\[[\w.-]+\] )+/i, "");
  const title = subject ? `“${subject}”` : "an untitled post";
  const name = tidyLine(author ?? "").trim();
  if (quoted) return [{ text: `${name || "an earlier post"}, as quoted in ` }, linked(title, url)];
  // Without a name or a link, the title is what lets a reader find the post.
  const parts = [name, titled || !name || !url ? title : "", date ? pepDate(date) : ""];
  return [linked(parts.filter(Boolean).join(", "), url)];
}

/** Who wrote it, when and where, with whatever is unknown left out. */
export function attribute(source: Source, { titled = false } = {}): Inline[] {
  return [...credit(source, titled), ...(source.invented ? [{ text: " (from an invented sample)" }] : [])];
}
