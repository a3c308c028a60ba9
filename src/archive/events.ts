import type { Proposal, ProposalRevision } from "../../db/model/records.ts";
import type { ProposalEvent } from "./types.ts";

/** What a proposal's Resolution header says. */
export interface Decision {
  date: string | null;
  url: string | null;
  messageId: string | null;
}

const DECIDED = /^(?:Accepted|Provisional|Rejected|Withdrawn|Final|Active)$/;
const ORDER: ProposalEvent["kind"][] = ["created", "retitled", "resolution", "status"];

/** What happened to a proposal, oldest first, from its headers and its commits. */
export function listEvents(
  proposal: Proposal,
  revisions: ProposalRevision[],
  decision: Decision,
): ProposalEvent[] {
  const event = (date: string, kind: ProposalEvent["kind"], text: string): ProposalEvent => ({
    date,
    kind,
    text,
    url: null,
    messageId: null,
  });
  const [first] = revisions;
  const created = proposal.created ?? first?.date;
  const title = first && first.title !== proposal.title ? ` as “${first.title}”` : "";
  const events = created ? [event(created, "created", `Created${title}`)] : [];
  revisions.forEach(({ date, status, title }, index) => {
    const before = revisions[index - 1];
    if (status !== (before?.status ?? "Draft")) events.push(event(date, "status", status));
    if (before && title !== before.title) events.push(event(date, "retitled", title));
  });
  const { date, url, messageId } = decision;
  if (date !== null) {
    events.push({ date, kind: "resolution", text: "Decision announced", url, messageId });
    // The commit that records a decision can come years after it.
    const recorded = events.find(({ kind, text }) => kind === "status" && DECIDED.test(text));
    const outcome = (recorded?.text ?? proposal.status).replace("Final", "Accepted");
    if (recorded && recorded.text === outcome && recorded.date > date)
      Object.assign(recorded, { date, url, messageId });
    else if (DECIDED.test(outcome) && (!recorded || recorded.date.slice(0, 10) > date.slice(0, 10))) {
      events.push({ date, kind: "status", text: outcome, url, messageId });
    }
  }
  const day = ({ date }: ProposalEvent): number => Date.parse(date.slice(0, 10));
  return events.sort((a, b) => day(a) - day(b) || ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}
