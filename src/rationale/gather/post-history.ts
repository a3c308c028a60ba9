import type { Proposal, Thread } from "../../../db/types/records.ts";
import { parseRstInline } from "../../rst/inline.ts";
import { plainText } from "../../rst/plain-text.ts";
import { redactAddresses } from "../../text/addresses.ts";
import type { Posting } from "../draft.ts";
import { MONTHS } from "../render/attribution.ts";

const MOST_THREADS = 8;

function listedPostings(proposal: Proposal | null): Posting[] {
  return parseRstInline(proposal?.headers["Post-History"] ?? "").flatMap((node) =>
    [...plainText(node).matchAll(/\b(\d\d?)-([A-Z][a-z]{2})-(\d{4})\b/g)].flatMap(
      ([, day = "", name = "", year]) => {
        const month = MONTHS.indexOf(name) + 1;
        const date = `${year}-${String(month).padStart(2, "0")}-${day.padStart(2, "0")}`;
        return month > 0 ? [{ date, url: node.type === "link" ? redactAddresses(node.url) : null }] : [];
      },
    ),
  );
}

/** What the proposal's own header lists, and the threads that are most about the subject, oldest first. */
export function postHistory(proposal: Proposal | null, threads: Thread[]): Posting[] {
  const postings = listedPostings(proposal);
  for (const { firstDate, url: address } of threads
    .filter((thread) => thread.firstDate)
    .slice(0, MOST_THREADS)) {
    const [date, url] = [firstDate?.slice(0, 10) ?? "", address && redactAddresses(address)];
    const listed = postings.find((posting) => posting.date === date || (url !== null && posting.url === url));
    if (listed) listed.url ??= url;
    else postings.push({ date, url });
  }
  return postings.sort((a, b) => a.date.localeCompare(b.date, "en"));
}
