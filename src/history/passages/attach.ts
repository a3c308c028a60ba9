import { onceEach } from "../../base/once.ts";
import type { Catalogue } from "../links/catalogue.ts";
import { findPepNumbers, pepId } from "../links/pep-numbers.ts";
import type { Post } from "../links/posts.ts";
import type { Candidate } from "./candidates.ts";
import type { IdeaMatch } from "./match-ideas.ts";
import type { NovelSyntax } from "../ideas/novel-syntax.ts";
import { plainSentence } from "../stance/clauses.ts";
import { ideaTarget, syntaxTarget } from "../stance/idea-target.ts";
import { proposalTarget, type Standing } from "../stance/proposal-target.ts";
import type { Target } from "../stance/target.ts";

/** What a passage concerns, and so what its stance is toward. */
export interface Attachment {
  ideaId: string | null;
  proposalId: string | null;
  target: Target;
  /** It replies to words about the target. */
  answersTarget: boolean;
  relevance: number;
}

export interface Clues {
  ideas: IdeaMatch[];
  syntax: NovelSyntax[];
  /** The post replies to the one that began the discussion. */
  answersOpener: boolean;
}

const NAMES_PROPOSAL = 0.5;
const USES_SYNTAX = 1;

const targets = new WeakMap<Catalogue, (key: string) => Target>();

function targetOf(catalogue: Catalogue, proposalId: string | null, standing: Standing): Target {
  let known = targets.get(catalogue);
  if (!known) {
    known = onceEach((key) => {
      const [id = "", subject] = key.split(" ");
      const number = id.startsWith("pep-") ? Number(id.slice(4)) : null;
      return proposalTarget(number, catalogue.profiles.get(id)?.title ?? null, subject as Standing);
    });
    targets.set(catalogue, known);
  }
  return known(`${proposalId ?? ""} ${standing}`);
}

/** A subject such as "PEP 484 update: allow @overload" proposes a change to the PEP, and not the PEP. */
function isAmendment(subject: string, title: string): boolean {
  const words =
    subject.match(
      /\b(?:propos\w+|updates?|amend\w*|add(?:ing)?|allow(?:ing)?|chang(?:e|ing)|extend\w*|suggestion)\b/gi,
    ) ?? [];
  return words.some((word) => !title.toLowerCase().includes(word.toLowerCase()));
}

/**
 * First what the passage most concerns: an idea, else the proposal that it names or was posted under, else its
 * thread. Then any other ideas that it raises. Another proposal's idea never takes it from its own debate.
 */
export function attach(candidate: Candidate, post: Post, clues: Clues, catalogue: Catalogue): Attachment[] {
  const ideas = clues.ideas.map(({ idea, proposalId, answersIdea, margin }): Attachment => {
    return {
      ideaId: idea.id,
      proposalId,
      target: ideaTarget(idea),
      answersTarget: answersIdea,
      relevance: margin,
    };
  });
  const homes = post.about.filter((id) => catalogue.profiles.has(id));
  const main = ideas.find(({ proposalId }) => homes.length === 0 || homes.includes(proposalId ?? ""));
  return [
    main ?? attachWithoutEntry(candidate, post, clues, catalogue),
    ...ideas.filter((idea) => idea !== main),
  ];
}

function attachWithoutEntry(
  candidate: Candidate,
  post: Post,
  clues: Clues,
  catalogue: Catalogue,
): Attachment {
  const slips = post.mentions.flatMap(({ target, doubt }) => (doubt ? [target] : []));
  const named = [...new Set(findPepNumbers(candidate.text).map(({ number }) => pepId(number)))].filter(
    (id) => !slips.includes(id),
  );
  const posted = post.about.find((id) => named.includes(id)) ?? post.about[0];
  const stored = [posted, named.length === 1 ? named[0] : undefined].find(
    (id) => id && catalogue.profiles.has(id),
  );
  const concerned = stored ?? posted ?? null;
  const proposalId = concerned !== null && catalogue.profiles.has(concerned) ? concerned : null;
  const [syntax] = clues.syntax;
  if (syntax) {
    return {
      ideaId: syntax.id,
      proposalId,
      target: syntaxTarget(syntax.pattern),
      answersTarget: false,
      relevance: USES_SYNTAX,
    };
  }
  // "The PEP" is ambiguous under a subject that names two, and beside the number of another.
  const isThreadSubject =
    post.about.length < 2 && concerned === (posted ?? null) && named.every((id) => id === concerned);
  const isAmended =
    proposalId !== null && isAmendment(post.message.subject, catalogue.profiles.get(proposalId)?.title ?? "");
  const isAside = candidate.answers !== undefined && !clues.answersOpener;
  const standing = !isThreadSubject ? "named" : isAmended ? "amended" : isAside ? "aside" : "subject";
  const target = targetOf(catalogue, concerned, standing);
  const answersTarget = standing === "subject" && clues.answersOpener && candidate.opens;
  const names =
    proposalId !== null &&
    proposalId === posted &&
    target.mayBeIn(candidate.text) &&
    target.isSubjectOf(plainSentence(candidate.text));
  return { ideaId: null, proposalId, target, answersTarget, relevance: names ? NAMES_PROPOSAL : 0 };
}
