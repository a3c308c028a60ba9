import type { Passage, Sighting } from "../../../db/model/history.ts";
import type { Catalogue } from "../links/catalogue.ts";
import type { Post } from "../links/posts.ts";
import { findAnswered } from "./answers.ts";
import { attach } from "./attach.ts";
import { findCandidates } from "./candidates.ts";
import { fieldFinder } from "./field.ts";
import { type IdeaMatch, matcherFor } from "./match-ideas.ts";
import { findNovelSyntax, type NovelSyntax } from "../ideas/novel-syntax.ts";
import { toPassages } from "./passages.ts";
import { indexReplies } from "./replies.ts";

export interface Arguments {
  messageId: string;
  passages: Passage[];
  sightings: Sighting[];
}

/** A second idea is raised by a passage too if its evidence is this close to the first's. */
const CLOSE_SECOND = 0.5;
const MOST_IDEAS = 4;
const MOST_SYNTAX = 50;

/** The passages of each of a thread's posts, and the ideas that it raises. */
export function findArguments(posts: Post[], catalogue: Catalogue): Arguments[] {
  const found = findCandidates(posts, catalogue);
  const repliesTo = indexReplies(posts);
  const answered = findAnswered(
    posts,
    found.map(({ candidates }) => candidates),
  );
  const quotedAbove = new Set([...answered.values()].map(({ candidate }) => candidate));
  const novelties = findNovelties(posts, catalogue);
  const fieldOf = posts[0] && fieldFinder(posts[0], catalogue);
  return posts.map((post, position) => {
    const { id: messageId, parentId } = post.message;
    const { candidates = [], examples = [] } = found[position] ?? {};
    const field = fieldOf?.(post);
    const matcher = field && matcherFor(post, candidates, field, catalogue);
    const sightings: Sighting[] = [];
    function sight(block: number, snippetId: string | null, ideas: { id: string; code?: string }[]): void {
      for (const { id, code = null } of ideas)
        sightings.push({ messageId, block, ideaId: id, snippetId, syntax: code });
    }
    for (const { block, id, code } of examples) {
      sight(block, id, [
        ...(matcher?.inExample(code) ?? []),
        ...novelties.filter(({ pattern }) => pattern.test(code)),
      ]);
    }
    const openingId = posts[0]?.message.id;
    const attached = candidates.map((candidate, index) => {
      const { text, block, example } = candidate;
      const ideas = closest(matcher?.inPassage(index) ?? []);
      const syntax = novelties.filter(
        ({ pattern }) => pattern.test(text) || pattern.test(example?.code ?? ""),
      );

      sight(block, null, [...ideas.map(({ idea }) => idea), ...syntax]);
      const answeredId = candidate.answers ? candidate.answers.origin?.messageId : (parentId ?? openingId);
      return {
        candidate,
        attachments: attach(candidate, post, { ideas, syntax, isAside: answeredId !== openingId }, catalogue),
        replyIds: repliesTo(post, candidate),
        answered: answered.get(candidate),
        isAnswered: quotedAbove.has(candidate),
      };
    });
    sight(
      0,
      null,
      catalogue.ideasCiting(messageId).map((id) => ({ id })),
    );
    return { messageId, passages: toPassages(post, attached), sightings };
  });
}

/** One proposal's ideas vie for a passage, but two proposals may each have the same idea. */
function closest(matches: IdeaMatch[]): IdeaMatch[] {
  const best = (id: string): number => matches.find(({ proposalId }) => proposalId === id)?.margin ?? 0;
  return matches
    .filter(({ proposalId, margin }) => margin >= best(proposalId) - CLOSE_SECOND)
    .slice(0, MOST_IDEAS);
}

/** The made-up syntax in a thread's examples that no proposal has. */
function findNovelties(posts: Post[], catalogue: Catalogue): NovelSyntax[] {
  const all = posts.flatMap(({ blocks, snippets }) => {
    if (snippets.length === 0) return [];
    const prose = blocks
      .flatMap(({ kind, depth, text }) => (kind === "prose" && depth === 0 ? [text] : []))
      .join("\n\n");
    return snippets.flatMap((snippet) => findNovelSyntax(snippet, prose));
  });
  const distinct = [...new Map(all.map((syntax) => [syntax.id, syntax])).values()].slice(0, MOST_SYNTAX);
  return distinct.filter((syntax) => !catalogue.placeSyntax(syntax).reached);
}
