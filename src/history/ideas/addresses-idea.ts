import type { Idea } from "../../../db/model/history.ts";
import type { Proposal } from "../../../db/model/records.ts";
import { parseRst } from "../../parse/rst/parse.ts";
import { findIdeaEntries } from "./entries.ts";
import { ENOUGH_EVIDENCE, hasAnchor, readWording, titleShare, weighEvidence } from "./evidence.ts";
import { type IdeaProfile, profileIdeas } from "./profile.ts";

const MOST_OF_TITLE = 0.6;

const profiles = new WeakMap<Proposal, IdeaProfile[]>();

function profileOf(idea: Idea, proposal: Proposal | undefined): IdeaProfile | undefined {
  if (proposal && !profiles.has(proposal)) {
    const tree = parseRst(proposal.body);
    profiles.set(proposal, profileIdeas(proposal.title, tree, findIdeaEntries(proposal, tree)).ideas);
  }
  const entry = proposal && profiles.get(proposal)?.find(({ id }) => id === idea.id);
  // The syntax `class C(TypedDict, sealed=...)` is told by its keyword, not by its base.
  const title = idea.title.replace(/`[^`]*, (\w+=)\.\.\.\)`/, "`$1`");
  return entry ?? profileIdeas(title, parseRst(""), [{ idea: { ...idea, title }, nodes: [] }]).ideas[0];
}

/** Whether some paragraph of a text, such as a draft, seems to take up an idea: by its code, title or words. */
export function addressesIdea(idea: Idea, proposal: Proposal | undefined, text: string): boolean {
  const profile = profileOf(idea, proposal);
  if (!profile) return false;
  if (text.replaceAll("`", "").toLowerCase().includes(idea.title.replaceAll("`", "").toLowerCase()))
    return true;
  return text.split(/\n\s*\n/).some((paragraph) => {
    const wording = readWording(paragraph);
    const wholeTitle =
      profile.weights.length > 1 && wording.sentences.some((terms) => titleShare(profile, terms) === 1);
    return wholeTitle || weighEvidence(profile, wording) >= ENOUGH_EVIDENCE;
  });
}

/** Stricter, for a passage that is to be quoted under the idea: it has the idea's own code, or most of its title. */
export function namesIdea(idea: Idea, proposal: Proposal | undefined, text: string): boolean {
  const [profile, { all }] = [profileOf(idea, proposal), readWording(text)];
  return profile !== undefined && (hasAnchor(profile, all) || titleShare(profile, all) >= MOST_OF_TITLE);
}
