import { threadKeyOf } from "../history/links/citations.ts";
import { listEvents } from "./events.ts";
import { headerItems } from "../history/links/headers.ts";
import { describeLink } from "../history/links/reasons.ts";
import type { Citation, Citations } from "./citations.ts";
import type { Context } from "./context.ts";
import type { Bearing, Discussions } from "./discussions.ts";
import type { Discussion, MissingThread, ProposalHistory } from "./types.ts";

export function toDiscussion({ thread, about, reasons }: Bearing): Discussion {
  return {
    thread,
    about,
    reasons: reasons.map(({ reason, messageId, doubt, confirmed }) => ({
      reason,
      messageId,
      doubt,
      confirmed,
    })),
  };
}

/** The cited threads that are not in the store, each once, under its first citation. */
export function listMissing(citations: Citation[]): MissingThread[] {
  const missing = new Map<string, MissingThread>();
  for (const { from, kind, url, to } of citations) {
    const key = threadKeyOf(url);
    if (to || missing.has(key)) continue;
    const reason = from.type === "proposal" ? describeLink(kind, null) : "Cited in the discussion";
    // The address comes from a post, and the command will be pasted into a shell.
    const argument = /^[\w:/.@%-]+$/.test(url) ? url : `"${url.replace(/["$`\\!\s]/g, percentEncode)}"`;
    missing.set(key, { url, reason, command: `typelore ingest ${argument}` });
  }
  return [...missing.values()];
}

function percentEncode(character: string): string {
  return character === "!" ? "%21" : encodeURIComponent(character);
}

export function readProposalHistory(
  { records }: Context,
  citations: Citations,
  discussions: Discussions,
  id: string,
): ProposalHistory {
  const proposal = records.proposal(id);
  if (!proposal) return { events: [], discussions: [], missing: [], resolution: null };
  const bearings = discussions.ofProposal(id);
  const own = citations.from(id);
  const [header] = headerItems(proposal, "resolution");
  const url = header?.url ?? null;
  const place = own.find(({ kind }) => kind === "resolution")?.to;
  const post = place?.messageId ? records.message(place.messageId) : undefined;
  const messageId = post?.id ?? null;
  const date = post?.date ?? header?.day ?? null;
  return {
    events: listEvents(proposal, records.proposalRevisions(id), { date, url, messageId }),
    discussions: bearings.map(toDiscussion),
    missing: listMissing([
      ...own,
      ...bearings.flatMap(({ about, thread }) => (about ? citations.from(thread.id) : [])),
    ]),
    resolution: url === null ? null : { url, messageId },
  };
}
