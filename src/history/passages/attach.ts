import type { Stance } from "../../../db/model/history.ts";
import { hasAnchor } from "../ideas/evidence.ts";
import type { NovelSyntax } from "../ideas/novel-syntax.ts";
import { termsOf } from "../ideas/terms.ts";
import type { Catalogue } from "../links/catalogue.ts";
import { findPepNumbers, pepId } from "../links/pep-numbers.ts";
import type { Post } from "../links/posts.ts";
import type { Candidate } from "./candidates.ts";
import type { IdeaMatch } from "./match-ideas.ts";
import { findVote, type Vote } from "./votes.ts";

/** What a passage concerns, and how its author voted on that. */
export interface Attachment {
  ideaId: string | null;
  proposalId: string | null;
  stance: Stance;
  relevance: number;
}

export interface Clues {
  ideas: IdeaMatch[];
  syntax: NovelSyntax[];
  /** It answers someone's remark, so that a bare "+1" is for that and not for the proposal. */
  isAside: boolean;
}

const USES_SYNTAX = 1;
/** The most words in "a locked=True keyword"; more say something about it, such as "getting rid of". */
const NAMING_WORDS = 3;

/**
 * First what the passage most concerns: an idea, else the proposal that it names or was posted under, else its
 * thread. Then any other ideas that it raises. Another proposal's idea never takes it from its own debate.
 */
export function attach(candidate: Candidate, post: Post, clues: Clues, catalogue: Catalogue): Attachment[] {
  const vote = findVote(candidate.text);
  const ideas = clues.ideas.map(({ idea, proposalId, margin }): Attachment => {
    const words = typeof vote?.on === "object" ? vote.on.named.split(" ") : [];
    const isNamed =
      words.length <= NAMING_WORDS &&
      !words.some((word) => word.endsWith("ing")) &&
      hasAnchor(idea, new Set(termsOf(words.join(" "))));
    return {
      ideaId: idea.id,
      proposalId,
      stance: vote && isNamed ? vote.side : "neutral",
      relevance: margin,
    };
  });
  const homes = post.about.filter((id) => catalogue.profiles.has(id));
  const main = ideas.find(({ proposalId }) => homes.length === 0 || homes.includes(proposalId ?? ""));
  return [
    main ?? attachWithoutEntry(candidate, vote, post, clues, catalogue),
    ...ideas.filter((idea) => idea !== main),
  ];
}

function attachWithoutEntry(
  { text }: Candidate,
  vote: Vote | null,
  post: Post,
  { syntax: [syntax], isAside }: Clues,
  { profiles }: Catalogue,
): Attachment {
  const slips = post.mentions.flatMap(({ target, doubt }) => (doubt ? [target] : []));
  const named = [...new Set(findPepNumbers(text).map(({ number }) => pepId(number)))].filter(
    (id) => !slips.includes(id),
  );
  const posted = post.about.find((id) => named.includes(id)) ?? post.about[0];
  const proposalId =
    [posted, named.length === 1 ? named[0] : undefined].find((id) => id && profiles.has(id)) ?? null;
  if (syntax) return { ideaId: syntax.id, proposalId, stance: "neutral", relevance: USES_SYNTAX };

  function isOnIt({ on }: Vote): boolean {
    if (typeof on === "object") return pepId(Number(/^PEP[ -]?(\d+)$/i.exec(on.named)?.[1])) === proposalId;
    // "The PEP" is ambiguous under a subject that names two, and where the passage was taken for another's.
    return post.about.length < 2 && (proposalId ?? posted) === posted && (on === "proposal" || !isAside);
  }
  return { ideaId: null, proposalId, stance: vote && isOnIt(vote) ? vote.side : "neutral", relevance: 0 };
}
