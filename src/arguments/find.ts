import { digest } from "../../db/digest.ts";
import type { Block } from "../../db/types/blocks.ts";
import type { Passage, Sighting } from "../../db/types/history.ts";
import type { Message } from "../../db/types/records.ts";
import type { Catalogue } from "../links/catalogue.ts";
import type { Post } from "../links/posts.ts";
import { attach } from "./attach.ts";
import { findCandidates } from "./candidates.ts";
import { matcherFor, termsOfPost } from "./ideas/match.ts";
import { findNovelSyntax, type NovelSyntax } from "./ideas/novel-syntax.ts";
import { indexReplies } from "./replies.ts";
import { suggestStance } from "./stance/suggest.ts";
import { isArgumentative, weighSubstance } from "./substance.ts";

export interface Arguments {
  messageId: string;
  passages: Passage[];
  sightings: Sighting[];
}

/** A second idea is raised by a passage too if its evidence is this close to the first's. */
const CLOSE_SECOND = 0.5;
const MOST_SYNTAX = 50;

/** The passages of each of a thread's posts, and the ideas that it raises. */
export function findArguments(posts: Post[], catalogue: Catalogue): Arguments[] {
  const found = findCandidates(posts, catalogue);
  const repliesTo = indexReplies(posts);
  const novelties = findNovelties(posts, catalogue);
  const terms = posts.map((post) => (catalogue.profiles.size > 0 ? termsOfPost(post) : new Set<string>()));
  return posts.map((post, position) => {
    const { message, blocks } = post;
    const { candidates = [], examples = [] } = found[position] ?? {};
    const matcher = matcherFor(post, terms[position] ?? new Set(), terms[0] ?? new Set(), catalogue);
    const passages = new Map<string, Passage>();
    const sightings: Sighting[] = [];
    function sight(block: number, snippetId: string | null, ideas: { id: string; code?: string }[]): void {
      for (const { id, code = null } of ideas)
        sightings.push({ messageId: message.id, block, ideaId: id, snippetId, syntax: code });
    }
    for (const example of examples) {
      sight(example.block, example.id, matcher?.inExample(example) ?? []);
      sight(
        example.block,
        example.id,
        novelties.filter(({ pattern }) => pattern.test(example.code)),
      );
    }
    for (const candidate of candidates) {
      const { text, block, quoted, example } = candidate;
      const ideas = matcher?.inPassage(candidate) ?? [];
      const syntax = novelties.filter(
        ({ pattern }) => pattern.test(text) || pattern.test(example?.code ?? ""),
      );
      const close = ideas.filter(({ margin }) => margin >= (ideas[0]?.margin ?? 0) - CLOSE_SECOND);
      sight(block, null, [...close.map(({ idea }) => idea), ...syntax]);
      const source = blocks[block] as Block;
      const replyIds = repliesTo(message.id, candidate, source.text.length);
      const answersOpener = message.parentId === posts[0]?.message.id;
      const { ideaId, proposalId, target, answersTarget, relevance } = attach(
        candidate,
        post,
        { ideas, syntax, answersOpener },
        catalogue,
      );
      const stance = suggestStance(text, target, answersTarget);
      if (stance === "neutral" && !ideaId && !example && replyIds.length === 0 && !isArgumentative(text))
        continue;
      const likes = quoted ? 0 : message.likes;
      const score = weighSubstance(text, {
        stance,
        hasExample: !!example,
        replies: replyIds.length,
        likes,
        relevance,
      });
      const what = {
        ideaId,
        proposalId,
        snippetId: example?.id ?? null,
        stance,
        confirmed: false,
        score,
        replyIds,
      };
      const passage = { ...quotation(message, source, text), block, ...what };
      if (!passages.has(passage.id)) passages.set(passage.id, passage);
    }
    sight(
      0,
      null,
      catalogue.ideasCiting(message.id).map((id) => ({ id })),
    );
    return { messageId: message.id, passages: [...passages.values()], sightings };
  });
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

/** Who said some words, when and where. Words that a message only quotes are never its own author's. */
function quotation(message: Message, { depth, markup, quotedAuthor }: Block, quote: string) {
  const quoted = depth > 0;
  // The id outlives a new wrapping of the lines, as when a better copy of the mail arrives.
  const id = `${message.id}-${digest(quote.replace(/[^\p{L}\p{N}]+/gu, "")).slice(0, 8)}`;
  const author = quoted ? (quotedAuthor === message.author ? null : quotedAuthor) : message.author;
  return {
    id,
    messageId: message.id,
    quote,
    markup,
    quoted,
    author,
    date: quoted ? null : message.date,
    url: message.url,
  };
}
