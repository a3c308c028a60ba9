import { parseDate } from "../../shared/dates.ts";

const HEADING = String.raw`([\p{L}\p{N}_.-]*) \| (\d{4}-\d\d-\d\d \d\d:\d\d:\d\d UTC) \| #(\d{1,9}) *\n`;
const FIRST_POST = new RegExp(`^${HEADING}`, "u");
/** Posters draw rules too, so only a heading after one starts a post. */
const NEXT_POST = new RegExp(String.raw`\n-{25} *\n\n(?=${HEADING.replace(/\((?!\?)/g, "(?:")})`, "u");

export function isDiscourseRaw(text: string): boolean {
  return FIRST_POST.test(text.trimStart());
}

/** The text of `/raw/ID` as an array of posts in the forum's JSON. */
export function parseDiscourseRaw(text: string): unknown[] {
  const sections = text
    .trim()
    .replace(/\n-{25}$/, "")
    .split(NEXT_POST);
  let earliestLater = "9999";
  const newestFirst = sections.reverse().map((section) => {
    const [heading = "", username, time, number] = FIRST_POST.exec(`${section}\n`) ?? [];
    const updated = parseDate(time) ?? "";
    // The time is that of the last edit. It passes for the post's date unless a later post proves that it is not.
    const created = updated <= earliestLater ? (earliestLater = updated) : null;
    const raw = section.slice(heading.length).replace(/^\n/, "").trimEnd();
    return { post_number: number, username, created_at: created, updated_at: updated, raw };
  });
  return newestFirst.reverse();
}
