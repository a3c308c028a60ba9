import { parseDate } from "../../shared/dates.ts";

export interface CopiedPost {
  handle: string | null;
  name: string | null;
  date: string | null;
  body: string;
}

const PAGE_START =
  /^(?:(?:Skip to (?:(?:main )?content|last reply|top|navigation) ?)+|Toggle navigation|Navigation Menu)$/i;
const PAGE_END =
  /^(?:(?:Related|Suggested|New & Unread) topics|Powered by (?:Discourse|HyperKitty)\b.*|Sign up for free to join this conversation.*|Want to read more\?.*|More information about the \S+ mailing list|Footer|© \d{4} GitHub, Inc\.)$/i;
/** The buttons, counters and badges of Discourse, GitHub and HyperKitty. */
const CONTROL =
  /^(?:Sign [IiUu][np]|Log [IiOo]\w+|Reply|Share|Bookmark|Flag|Like|Copy link|Edited|Author|Member|Owner|Contributor|Collaborator|Search|Menu|Home|Back to the (?:thread|list)|Sign in to reply online.*|Use email software|Show replies by \w+|All reactions|\d+ (?:Likes?|Repl(?:y|ies)|(?:days?|months?|years?) later))$/;
/** Pipermail has these above a mail and below it. */
const NAVIGATION = /^[\s*•]*(?:(?:Previous|Next) message(?: \(by thread\))?:|Messages sorted by:)/;
/** Discourse's heading for screen readers, and GitHub's line above a comment. */
const BYLINES = [
  /^post by (\S{1,60}) (?:on )?(.{3,40})$/,
  /^(\S{1,60}) (?:commented|opened(?: this issue)?) (?:on )?(.{3,40}?)(?: ?[•·].*)?$/,
];
const SHORT_DATE = /^(?:[A-Z][a-z]{2,8} '?\d{1,4}(?:, \d{4})?|\d+ ?(?:[mhd]|mon?))$/;
const LONGEST_MENU_ITEM = 40;
const LONGEST_HEADING = 400;

function readByline(line: string): RegExpExecArray | undefined {
  const byline = BYLINES.map((pattern) => pattern.exec(line.trim())).find(Boolean);
  return byline && /\d|yesterday|last \w+$/.test(byline[2] ?? "") ? byline : undefined;
}

const isMenuItem = (line: string): boolean =>
  line.trim().length <= LONGEST_MENU_ITEM && !/[.?!:,)]$|[(=]/.test(line.trim());

/** Controls are taken only from a post's two ends, since its author may write "Reply" on a line too. */
function trimControls(lines: string[], handle = ""): string {
  const isWriting = (line: string): boolean =>
    line.trim() !== "" && !CONTROL.test(line.trim()) && line.trim().replace("@", "") !== handle;
  return lines.slice(Math.max(0, lines.findIndex(isWriting)), lines.findLastIndex(isWriting) + 1).join("\n");
}

function readPost([first = "", ...lines]: string[], nextHandle: string | undefined): CopiedPost {
  const [, handle = "", date] = readByline(first) ?? [];
  // Discourse repeats the name, the handle, a title and a short date under its heading.
  const heading =
    lines
      .slice(0, 6)
      .findIndex((line, index) => SHORT_DATE.test(line.trim()) && lines.slice(0, index).every(isMenuItem)) +
    1;
  const [name, under] = lines
    .slice(0, heading)
    .map((line) => line.trim())
    .filter(Boolean);
  const body = trimControls(trimControls(lines.slice(heading), nextHandle).split("\n"), handle);
  return { handle, name: under === handle ? (name ?? null) : null, date: parseDate(date), body };
}

/** The posts in text that was copied from a whole web page, without its menus. Undefined for any other text. */
export function readPageCopy(text: string): { title: string; posts: CopiedPost[] } | undefined {
  const written = text.split("\n");
  const all = written.filter((line) => !NAVIGATION.test(line));
  const opensAsPage = all.slice(0, 5).some((line) => PAGE_START.test(line.trim()));
  const lastByline = all.findLastIndex(readByline);
  const end = all.findIndex((line, index) => index > lastByline && PAGE_END.test(line.trim()));
  const isSigned = all.slice(-12).some((line) => /^Powered by /.test(line) && PAGE_END.test(line.trim()));
  const hasParts =
    written.length - all.length > 2 || (all.filter(readByline).length > 1 && /^post by /m.test(text));
  if (!opensAsPage && !isSigned && !hasParts) return undefined;
  const lines = all.slice(0, end === -1 ? undefined : end);
  const starts = lines.flatMap((line, index) => (readByline(line) ? [index] : []));
  const top = Math.max(
    0,
    lines.findIndex((line, index) => index === starts[0] || !isMenuItem(line)),
  );
  const headings = lines
    .slice(0, top)
    .filter((line) => !PAGE_START.test(line.trim()) && !CONTROL.test(line.trim()));
  const rest = trimControls(lines.slice(top, starts[0]));
  // A long title is no menu item, and is all that stands between the menus and the first post.
  const isTitle =
    starts.length > 0 && rest.length < LONGEST_HEADING && rest.split("\n").slice(1).every(isMenuItem);
  const title = (isTitle && rest.split("\n")[0]) || (headings.find((line) => /\S \S/.test(line)) ?? rest);
  const posts = starts.map((start, index) =>
    readPost(lines.slice(start, starts[index + 1]), readByline(lines[starts[index + 1] ?? -1] ?? "")?.[1]),
  );
  const opening = isTitle ? [] : [{ handle: null, name: null, date: null, body: rest }];
  const kept = [...opening, ...posts].filter(({ body }) => body !== "");
  return kept.length > 0 ? { title, posts: kept } : undefined;
}
