import { monthNumber } from "../../../db/model/months.ts";
import { parsePermalink } from "../../../db/permalinks.ts";
import type { Proposal, Thread } from "../../../db/model/records.ts";
import { parseRstInline } from "../../parse/rst/inline.ts";
import { plainText } from "../../parse/rst/plain-text.ts";
import type { Posting } from "../draft.ts";

const MOST_THREADS = 8;
const DAY_MS = 86_400_000;

function listedPostings(proposal: Proposal | null): Posting[] {
  return parseRstInline(proposal?.headers["Post-History"] ?? "").flatMap((node) =>
    [...plainText(node).matchAll(/\b(\d\d?)-([A-Z][a-z]{2})-(\d{4})\b/g)].flatMap(
      ([, day = "", name = "", year]) => {
        const month = monthNumber(name);
        const date = `${year}-${String(month).padStart(2, "0")}-${day.padStart(2, "0")}`;
        return month > 0 ? [{ date, url: node.type === "link" ? node.url : null }] : [];
      },
    ),
  );
}

/** A header has its author's day, which may be the one before or after the archive's. */
function isSamePosting(listed: Posting, thread: Posting): boolean {
  if (listed.url === null) return Math.abs(Date.parse(listed.date) - Date.parse(thread.date)) <= DAY_MS;
  const [own, other] = [listed.url, thread.url ?? ""].map((url) => parsePermalink(url)?.threadKey ?? url);
  return listed.date === thread.date || own === other;
}

/** What the proposal's own header lists, and the threads that are most about the subject, oldest first. */
export function postHistory(proposal: Proposal | null, threads: Thread[]): Posting[] {
  const postings = listedPostings(proposal);
  // Once a proposal is decided, its header is whole at that end: later threads only look back on it.
  const isDecided = !/^(?:draft|deferred|)$/i.test(proposal?.status ?? "");
  const closedOn =
    (isDecided &&
      postings
        .map(({ date }) => date)
        .sort()
        .at(-1)) ||
    "9999";
  for (const { firstDate, url } of threads.filter((thread) => thread.firstDate).slice(0, MOST_THREADS)) {
    const date = firstDate?.slice(0, 10) ?? "";
    const listed = postings.find((posting) => isSamePosting(posting, { date, url }));
    if (listed) listed.url ??= url;
    else if (date <= closedOn) postings.push({ date, url });
  }
  return postings.sort((a, b) => a.date.localeCompare(b.date, "en"));
}
