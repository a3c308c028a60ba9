import type { Catalogue, ProposalProfile } from "../links/catalogue.ts";
import { isFirstHand } from "../links/message-mentions.ts";
import type { Post } from "../links/posts.ts";
import { hasAnchor } from "../ideas/evidence.ts";
import { joinNames, termsOf } from "../ideas/terms.ts";

/** The proposals whose ideas are worth looking for in a post, and all the post's terms. */
export interface Field {
  profiles: ProposalProfile[];
  terms: ReadonlySet<string>;
}

/** How many of a proposal's most used terms put a message in its field; half as many do beside an idea's code. */
const IN_FIELD = 4;

/** Its subject, and all that it is the first in its thread to say. */
function textOf({ message, blocks }: Post): string {
  return [message.subject, ...blocks.filter(isFirstHand).map(({ text }) => text)].join("\n");
}

function keysIn(text: string, { keyWords }: Catalogue): string[] {
  return termsOf(joinNames(text).match(keyWords)?.join(" ") ?? "");
}

/** For each post of a thread: the proposals that it is posted under, names, is cited by, or shares its terms with. */
export function fieldFinder(opening: Post, catalogue: Catalogue): (post: Post) => Field | null {
  // No real person's words may stand under an invented proposal, nor the reverse.
  const withIdeas = [...catalogue.profiles.values()].filter(
    ({ ideas, invented }) => ideas.length > 0 && invented === opening.message.invented,
  );
  if (withIdeas.length === 0) return () => null;
  const openingKeys = keysIn(textOf(opening), catalogue);
  return (post) => {
    const text = textOf(post);
    const cited = catalogue.ideasCiting(post.message.id);
    const named = new Set([
      ...post.about,
      ...post.mentions.flatMap(({ kind, target }) => (kind === "mention" ? [target] : [])),
    ]);
    const isTied = ({ id, ideas }: ProposalProfile): boolean =>
      named.has(id) || (cited.length > 0 && ideas.some((idea) => cited.includes(idea.id)));
    const keys = new Set([...openingKeys, ...keysIn(text, catalogue)]);
    const possible = withIdeas.filter((profile) => keys.has(profile.key) || isTied(profile));
    if (possible.length === 0) return null;
    const terms = new Set(termsOf(text));
    const profiles = possible.filter((profile) => {
      const shared = profile.vocabulary.filter((term) => terms.has(term) || term === profile.key).length;
      return (
        isTied(profile) ||
        shared >= IN_FIELD ||
        (shared >= IN_FIELD / 2 && profile.ideas.some((idea) => hasAnchor(idea, terms)))
      );
    });
    return profiles.length > 0 ? { profiles, terms } : null;
  };
}
