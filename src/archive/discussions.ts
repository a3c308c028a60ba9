import { indexBy } from "../../db/model/groups.ts";
import { getOpeningId } from "../../db/outlines.ts";
import type { Proposal, Thread } from "../../db/model/records.ts";
import { headerItems } from "../history/links/headers.ts";
import { describeLink, LINK_WEIGHTS, type LinkKind } from "../history/links/reasons.ts";
import { isDweltOn } from "../history/links/relevance.ts";
import { type Context } from "./context.ts";
import { onceEach } from "../base/once.ts";
import type { Tie, Ties } from "./ties.ts";
import type { Discussion } from "./types.ts";

/** How one thread bears on one proposal. */
export interface Bearing extends Discussion {
  proposalId: string;
  reasons: (Discussion["reasons"][number] & { kind: LinkKind })[];
  weight: number;
}

export interface Discussions {
  /** Most relevant first, as is the next. */
  ofThread(threadId: string): Bearing[];
  ofProposal(proposalId: string): Bearing[];
}

const DECISIVE: readonly LinkKind[] = ["curated", "discussions-to", "resolution", "post-history"];
/** Post-History has the author's day and a thread has UTC's. */
const SAME_DAY_MS = 36 * 3600 * 1000;

export function readDiscussions({ store, records }: Context, ties: Ties): Discussions {
  function bearings(groups: Map<string, Tie[]>): Bearing[] {
    return [...groups.values()]
      .flatMap((group) => {
        const [{ threadId, proposalId }] = group as [Tie];
        const [thread, proposal] = [records.thread(threadId), records.proposal(proposalId)];
        return thread && proposal ? [weigh(thread, proposal, group, getOpeningId(store, threadId))] : [];
      })
      .sort(mostRelevantFirst);
  }
  return {
    ofThread: (id) => bearings(indexBy(ties.ofThread(id), ({ proposalId }) => [proposalId])),
    ofProposal: onceEach((id) => bearings(indexBy(ties.ofProposal(id), ({ threadId }) => [threadId]))),
  };
}

export function mostRelevantFirst(a: Bearing, b: Bearing): number {
  const tieBreak = `${a.thread.id} ${a.proposalId}` < `${b.thread.id} ${b.proposalId}` ? -1 : 1;
  return Number(b.about) - Number(a.about) || b.weight - a.weight || tieBreak;
}

function weigh(thread: Thread, proposal: Proposal, found: Tie[], openingId: string | undefined): Bearing {
  const sure = found.filter(({ doubt }) => doubt === null);
  const messagesBy = (...kinds: LinkKind[]): Set<string | null> =>
    new Set(sure.filter(({ kind }) => kinds.includes(kind)).map(({ messageId }) => messageId));
  const [titled, naming] = [messagesBy("subject", "title"), messagesBy("mention")];
  const titledAtStart = titled.has(openingId ?? "");
  const all = titledAtStart ? [...postedOnListedDay(thread, proposal, found), ...found] : found;
  const about =
    all.some(({ kind, messageId }) => DECISIVE.includes(kind) && !(kind === "curated" && messageId)) ||
    titledAtStart ||
    titled.size >= 3 ||
    (titled.size > 0 && titled.size * 2 >= thread.messageCount) ||
    isDweltOn(naming.size, naming.has(openingId ?? ""), thread.messageCount);
  const groups = [...indexBy(all, ({ kind, detail, doubt }) => [`${kind} ${detail} ${doubt}`]).values()].map(
    (group) => {
      const [{ kind, detail, doubt, messageId }] = group as [Tie];
      const weight = doubt === null ? LINK_WEIGHTS[kind] * Math.sqrt(group.length) : 0;
      return {
        weight,
        reason: { kind, reason: describeLink(kind, detail), messageId, doubt, confirmed: kind === "curated" },
      };
    },
  );
  groups.sort(
    (a, b) =>
      LINK_WEIGHTS[b.reason.kind] * Math.sign(b.weight) - LINK_WEIGHTS[a.reason.kind] * Math.sign(a.weight),
  );
  return {
    thread,
    proposalId: proposal.id,
    about,
    reasons: groups.map(({ reason }) => reason),
    weight: groups.reduce((sum, { weight }) => sum + weight, 0),
  };
}

/** Older PEPs list days with no links. A thread begun under the PEP's name on such a day is the one meant. */
function postedOnListedDay({ id, firstDate }: Thread, proposal: Proposal, found: Tie[]): Tie[] {
  if (firstDate === null || found.some(({ kind }) => kind === "post-history")) return [];
  const listed = headerItems(proposal, "post-history").some(
    ({ day, url }) =>
      url === null && Math.abs(Date.parse(`${day}T12:00Z`) - Date.parse(firstDate)) <= SAME_DAY_MS,
  );
  return listed
    ? [
        {
          threadId: id,
          messageId: null,
          proposalId: proposal.id,
          kind: "post-history",
          detail: "by date",
          doubt: null,
        },
      ]
    : [];
}
