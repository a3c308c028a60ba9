import { findRevisionDate, saveProposal } from "../../db/proposal-writes.ts";
import { getProposal } from "../../db/records.ts";
import type { Store } from "../../db/store.ts";
import type { Proposal } from "../../db/model/records.ts";
import type { ProposalOrigin } from "../shared/items.ts";
import type { Outcome } from "./messages.ts";

/** Of two texts in the history, the later wins. A text that is in no commit is someone's edit, newer than all. */
function replaces(store: Store, stored: Proposal, incoming: Proposal, origin: ProposalOrigin): boolean {
  if (origin === "placeholder" || stored.body === incoming.body) return false;
  const incomingDate = findRevisionDate(store, incoming.id, incoming.body);
  if (origin === "sync" || (origin === "file" && incomingDate === null)) return true;
  const storedDate = findRevisionDate(store, stored.id, stored.body);
  return storedDate !== null && (incomingDate === null || incomingDate >= storedDate);
}

export function saveNewerProposal(store: Store, proposal: Proposal, origin: ProposalOrigin): Outcome {
  const stored = getProposal(store, proposal.id);
  if (stored && !replaces(store, stored, proposal, origin)) return "unchanged";
  saveProposal(store, proposal);
  return stored ? "updated" : "added";
}
