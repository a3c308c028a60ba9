import { MAX_QUOTE_DEPTH } from "../limits.ts";
import type { Credit } from "../lines.ts";
import { cleanName } from "../quotes/names.ts";

/** A part of a post that can be parsed alone, such as what stands between Discourse's `[quote]` tags. */
export interface Section {
  raws: string[];
  firstLine: number;
  depth: number;
  credit: Credit | null;
}

const LONGEST_SECTION = 400;
const CLOSING_TAG = /\[\/quote\]|<\/blockquote>/i;
/** After a backtick, a tag is only being talked about. */
const TAG = /(?<!`)(?:(\[\/quote\]|<\/blockquote>)|\[quote(?:=([^\]]{0,300}))?\]|<blockquote>)/i;
const CODE_TAG = /^\[(?:code(?:=(\w+))?|\/code)\]\s*$/i;
const FENCE = /^[\s>]{0,24}(?:[-*+] |\d{1,3}[.)] )?(`{3,}(?!.*`)|~{3,})/;

/** Cuts a post at its quote tags, which remark does not know. One that is never closed is text, as on the forum. */
export function splitSections(raws: string[]): Section[] {
  const lastClosing = raws.findLastIndex((raw) => CLOSING_TAG.test(raw));
  const sections: Section[] = [{ raws: [], firstLine: 1, depth: 0, credit: null }];
  const open: Credit[] = [];
  const add = (text: string): number => (sections.at(-1) as Section).raws.push(text);
  const begin = (firstLine: number): number =>
    sections.push({ raws: [], firstLine, depth: open.length, credit: open.at(-1) ?? null });
  let fence: string | null = null;
  raws.forEach((written, index) => {
    const raw = written.replace(CODE_TAG, "```$1");
    const marker = FENCE.exec(raw.slice(0, 200))?.[1];
    // A quotation cut from the middle of a post can leave a fence open.
    if (open.length > 0 && raw.trim().toLowerCase() === "[/quote]") fence = null;
    if (fence === null && isDueACut(sections.at(-1) as Section, raw)) begin(index + 1);
    if (fence !== null || marker || index > lastClosing) {
      if (marker) fence = fence === null ? marker : marker.startsWith(fence) ? null : fence;
      return void add(raw);
    }
    let rest = raw;
    for (let tag = TAG.exec(rest); tag; tag = TAG.exec(rest)) {
      const [whole, closing, attributes = ""] = tag;
      if (open.length === (closing ? 0 : MAX_QUOTE_DEPTH)) break;
      add(rest.slice(0, tag.index));
      if (closing) open.pop();
      else open.push(readCredit(attributes));
      rest = rest.slice(tag.index + whole.length).trimStart();
      begin(index + 1);
    }
    add(rest);
  });
  return sections;
}

/** remark's time grows with the square of the lines, so it gets a long post in parts, cut between paragraphs if it can be. */
function isDueACut({ raws }: Section, raw: string): boolean {
  return (
    raws.length > LONGEST_SECTION ||
    (raws.length > LONGEST_SECTION / 2 && raws.at(-1) === "" && /^[A-Z][a-z]* [a-z]/.test(raw))
  );
}

function readCredit(attributes: string): Credit {
  const post = /\bpost: ?(\d+)/.exec(attributes)?.[1];
  const name = attributes.replace(/(?:^["“]?|,) ?(?:post|topic|username|full):.*$/, "");
  return { name: cleanName(name), post: post ? Number(post) : null };
}
