import type { Snippet } from "../../../db/types/snippets.ts";
import { once } from "../../archive/once.ts";
import type { Catalogue, ProposalProfile } from "../../links/catalogue.ts";
import { findCitations, isIssue } from "../../links/citations.ts";
import { isFirstHand } from "../../links/message-mentions.ts";
import type { Post } from "../../links/posts.ts";
import type { Candidate } from "../candidates.ts";
import { ENOUGH_EVIDENCE, hasAnchor, readWording, titleShare, weighEvidence } from "./evidence.ts";
import type { IdeaProfile } from "./profile.ts";
import { termsOf } from "./terms.ts";

export interface IdeaMatch {
  idea: IdeaProfile;
  proposalId: string;
  /** By how much the evidence is more than enough. */
  margin: number;
  /** The quotation that the passage answers raises the idea too. */
  answersIdea: boolean;
}

export interface IdeaMatcher {
  /** Strongest first. */
  inPassage(candidate: Candidate): IdeaMatch[];
  inExample(snippet: Snippet): IdeaProfile[];
}

/** What a thread that is not on the idea's proposal must show on top. */
const ELSEWHERE = 0.7;
/** How many of a proposal's most used terms put a message in its field. */
const IN_FIELD = 4;
const ANSWERED_SHARE = 0.45;
const MOST_FROM_ANSWERED = 1.5;
/** A reply is to the end of what it quotes. */
const ANSWERED_LENGTH = 500;
const ANCHOR_IN_EXAMPLE = 1.4;
const ANCHOR_IN_MESSAGE = 1;
const CITED = 0.9;

/** The terms of a post's subject and of all that it is the first in its thread to say. */
export function termsOfPost({ message, blocks }: Post): Set<string> {
  return new Set(
    termsOf([message.subject, ...blocks.filter(isFirstHand).map(({ text }) => text)].join("\n")),
  );
}

/** Finds the proposals' ideas in one post, or is null if the post is in no proposal's field. */
export function matcherFor(
  post: Post,
  terms: Set<string>,
  opening: Set<string>,
  catalogue: Catalogue,
): IdeaMatcher | null {
  const cited = catalogue.ideasCiting(post.message.id);
  const holds = (term: string): boolean => terms.has(term) || opening.has(term);
  function isInField({ id, keys, vocabulary, ideas }: ProposalProfile): boolean {
    if (post.mentions.some(({ kind, target }) => kind === "mention" && target === id)) return true;
    if (cited.length > 0 && ideas.some((idea) => cited.includes(idea.id))) return true;
    if (!keys.some(holds)) return false;
    const needed = ideas.some((idea) => hasAnchor(idea, terms)) ? IN_FIELD / 2 : IN_FIELD;
    return vocabulary.filter((term) => terms.has(term) || keys.includes(term)).length >= needed;
  }
  const sought = [...catalogue.profiles.values()].flatMap((profile) => {
    const atHome = post.about.includes(profile.id);
    if (profile.ideas.length === 0 || (!atHome && !isInField(profile))) return [];
    return profile.ideas.map((idea) => ({
      idea,
      proposalId: profile.id,
      enough: ENOUGH_EVIDENCE + (atHome ? 0 : ELSEWHERE),
    }));
  });
  if (sought.length === 0) return null;

  function inPassage({ text, answers, example }: Candidate): IdeaMatch[] {
    const wording = readWording(text);
    const answered = once(() => readWording(answers?.text.slice(-ANSWERED_LENGTH) ?? ""));
    const code = new Set(termsOf(example?.code ?? ""));
    const sharing = findCitations(text).filter(isIssue).flatMap(catalogue.ideasSharing);
    return sought
      .flatMap(({ idea, proposalId, enough }) => {
        const own = weighEvidence(idea, wording);
        const inAnswered = answers ? weighEvidence(idea, answered()) : 0;
        const nearby = hasAnchor(idea, wording.all)
          ? 0
          : hasAnchor(idea, code)
            ? ANCHOR_IN_EXAMPLE
            : ANCHOR_IN_MESSAGE * Number(hasAnchor(idea, terms) && titleShare(idea, wording.all) >= 0.6);
        const linked = CITED * Number(cited.includes(idea.id) || sharing.includes(idea.id));
        const margin =
          own + Math.min(MOST_FROM_ANSWERED, ANSWERED_SHARE * inAnswered) + nearby + linked - enough;
        return margin < 0 ? [] : [{ idea, proposalId, margin, answersIdea: inAnswered >= ENOUGH_EVIDENCE }];
      })
      .sort((a, b) => b.margin - a.margin);
  }

  return {
    inPassage,
    inExample({ code }) {
      const used = new Set(termsOf(code));
      return sought.map(({ idea }) => idea).filter((idea) => hasAnchor(idea, used));
    },
  };
}
