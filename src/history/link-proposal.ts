import { replaceIdeas, saveProfile } from "../../db/ideas.ts";
import { replaceMentions } from "../../db/mentions.ts";
import { getProposal } from "../../db/records.ts";
import type { Store } from "../../db/store.ts";
import { findIdeaEntries } from "./ideas/entries.ts";
import { profileIdeas } from "./ideas/profile.ts";
import { parseRst } from "../parse/rst/parse.ts";
import type { ProposalProfile } from "./links/catalogue.ts";
import { findProposalMentions, isHeaderLink } from "./links/proposal-mentions.ts";

/** Stores a proposal's ideas, what it refers to, and how to recognise it in threads. */
export function linkProposal(store: Store, id: string): void {
  const proposal = getProposal(store, id);
  if (!proposal) return;
  const { number, title, created, invented, body } = proposal;
  const tree = parseRst(body);
  const entries = findIdeaEntries(proposal, tree);
  const mentions = findProposalMentions(proposal, tree);
  const homes = mentions.filter(isHeaderLink).map(({ target }) => target);
  const profile: ProposalProfile = {
    id,
    number,
    title,
    created,
    invented,
    homes,
    ...profileIdeas(title, tree, entries),
  };
  replaceIdeas(
    store,
    id,
    entries.map(({ idea }) => idea),
  );
  replaceMentions(store, "proposal", id, mentions);
  saveProfile(store, id, JSON.stringify(profile), body);
}
