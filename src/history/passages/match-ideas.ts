import { once } from "../../base/once.ts";
import type { Catalogue } from "../links/catalogue.ts";
import { findCitations, isIssue } from "../links/citations.ts";
import type { Post } from "../links/posts.ts";
import type { Candidate } from "./candidates.ts";
import {
  ENOUGH_EVIDENCE,
  hasAnchor,
  readWording,
  titleShare,
  weighEvidence,
  type Wording,
} from "../ideas/evidence.ts";
import type { Field } from "./field.ts";
import type { IdeaProfile } from "../ideas/profile.ts";
import { termsOf } from "../ideas/terms.ts";

export interface IdeaMatch {
  idea: IdeaProfile;
  proposalId: string;
  /** By how much the evidence is more than enough. */
  margin: number;
}

export interface IdeaMatcher {
  /** For the candidate at that index, strongest first. */
  inPassage(index: number): IdeaMatch[];
  inExample(code: string): IdeaProfile[];
}

/** What a thread that is not on the idea's proposal must show on top. */
const ELSEWHERE = 1;
/** And more again under another proposal's name. */
const UNDER_ANOTHER = 1;
const ANSWERED_SHARE = 0.45;
const NEIGHBOUR_SHARE = 0.25;
const SUBJECT_SHARE = 0.3;
/** Less than enough: a passage must show something of the idea itself. */
const MOST_FROM_AROUND = 1.25;
const LEAST_OWN = 0.7;
const MOST_OF_TITLE = 0.6;
/** A reply is to the end of what it quotes. */
const ANSWERED_LENGTH = 500;
const ANCHOR_IN_EXAMPLE = 1.4;
const ANCHOR_IN_MESSAGE = 1;
const CITED = 0.9;

/** Finds the ideas of some proposals in one post. */
export function matcherFor(
  post: Post,
  candidates: Candidate[],
  { profiles, terms }: Field,
  catalogue: Catalogue,
): IdeaMatcher {
  const cited = catalogue.ideasCiting(post.message.id);
  const sought = profiles.flatMap(({ id, key, ideas }) => {
    return ideas.map((idea) => ({ idea, key, proposalId: id, atHome: post.about.includes(id) }));
  });
  const wordings = candidates.map(({ text }) => readWording(text));
  const subject = readWording(post.message.subject);
  const weighed = sought.map((each) => ({
    ...each,
    own: once(() => wordings.map((wording) => weighEvidence(each.idea, wording))),
    everywhere: once(() => SUBJECT_SHARE * ifStrong(weighEvidence(each.idea, subject))),
  }));

  function inPassage(index: number): IdeaMatch[] {
    const { text, answers, example } = candidates[index] as Candidate;
    const { all } = wordings[index] as Wording;
    const answered = once(() => readWording(answers?.text.slice(-ANSWERED_LENGTH) ?? ""));
    const code = new Set(termsOf(example?.code ?? ""));
    const linked = [...cited, ...findCitations(text).filter(isIssue).flatMap(catalogue.ideasSharing)];
    // A quotation between two passages changes the subject.
    const neighbours = [index - 1, index + 1].filter(
      (other) => candidates[other] && !candidates[Math.max(index, other)]?.answers,
    );
    function anchorNearby(idea: IdeaProfile): number {
      if (hasAnchor(idea, all)) return 0;
      if (hasAnchor(idea, code)) return ANCHOR_IN_EXAMPLE;
      return hasAnchor(idea, terms) && titleShare(idea, all) >= MOST_OF_TITLE ? ANCHOR_IN_MESSAGE : 0;
    }
    return weighed
      .flatMap(({ idea, key, proposalId, atHome, own, everywhere }) => {
        const anchored = hasAnchor(idea, all) || hasAnchor(idea, code) || linked.includes(idea.id);
        const worded =
          titleShare(idea, all) >= MOST_OF_TITLE &&
          hasTitleNames(idea, text) &&
          (all.has(key) || subject.all.has(key) || hasAnchor(idea, terms));
        if (!anchored && (atHome ? (own()[index] ?? 0) < LEAST_OWN : !worded)) return [];
        const isStray = !atHome && post.about.length > 0;
        if (isStray && !all.has(key) && !subject.all.has(key) && !linked.includes(idea.id)) return [];
        const enough =
          ENOUGH_EVIDENCE + (atHome ? 0 : ELSEWHERE) + (isStray && !anchored ? UNDER_ANOTHER : 0);
        const inAnswered = answers ? weighEvidence(idea, answered()) : 0;
        const beside = Math.max(0, ...neighbours.map((other) => own()[other] ?? 0));
        const around =
          ANSWERED_SHARE * ifStrong(inAnswered) + NEIGHBOUR_SHARE * ifStrong(beside) + everywhere();
        const evidence =
          (own()[index] ?? 0) +
          Math.min(MOST_FROM_AROUND, around) +
          anchorNearby(idea) +
          (linked.includes(idea.id) ? CITED : 0);
        return evidence < enough ? [] : [{ idea, proposalId, margin: evidence - enough }];
      })
      .sort((a, b) => b.margin - a.margin);
  }

  return {
    inPassage,
    inExample(code) {
      const used = new Set(termsOf(code));
      return sought.map(({ idea }) => idea).filter((idea) => hasAnchor(idea, used));
    },
  };
}

/** `Annotated` in a title is that name, and not the word. */
function hasTitleNames({ title }: IdeaProfile, text: string): boolean {
  return (title.match(/(?<=`)[A-Z][a-z]+(?=`)/g) ?? []).every((name) => text.includes(name));
}

/** A stray word or two nearby says nothing. */
function ifStrong(evidence: number): number {
  return evidence >= ENOUGH_EVIDENCE / 2 ? evidence : 0;
}
