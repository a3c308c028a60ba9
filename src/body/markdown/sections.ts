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
const OPENING_TAG = /^[\s>]{0,12}\[quote(?:=([^\]]{0,300}))?\]/i;
const CLOSING_TAG = /\[\/quote\]/i;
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
  raws.forEach((raw, index) => {
    const marker = FENCE.exec(raw.slice(0, 200))?.[1];
    // A quotation cut from the middle of a post can leave a fence open.
    if (open.length > 0 && raw.trim().toLowerCase() === "[/quote]") fence = null;
    if (fence === null && isDueACut(sections.at(-1) as Section, raw)) begin(index + 1);
    if (fence !== null || marker || index > lastClosing) {
      if (marker) fence = fence === null ? marker : marker.startsWith(fence) ? null : fence;
      return void add(raw);
    }
    let rest = raw;
    for (;;) {
      const opening = open.length < MAX_QUOTE_DEPTH ? OPENING_TAG.exec(rest) : null;
      const closing = !opening && open.length > 0 ? CLOSING_TAG.exec(rest) : null;
      if (opening) open.push(readCredit(opening[1] ?? ""));
      else if (closing && rest[closing.index - 1] !== "`") {
        add(rest.slice(0, closing.index));
        open.pop();
      } else return void add(rest);
      const tag = (opening ?? closing) as RegExpExecArray;
      rest = rest.slice(tag.index + tag[0].length).trimStart();
      begin(index + 1);
    }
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
