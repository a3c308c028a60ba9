import type { Block } from "../../../db/model/blocks.ts";
import type { Snippet } from "../../../db/model/snippets.ts";
import type { Catalogue } from "../links/catalogue.ts";
import { isFirstHand } from "../links/message-mentions.ts";
import type { Post } from "../links/posts.ts";
import { findPastedDraft, isCopied, runsOf } from "../prose/pasted.ts";
import { type Excerpt, findExcerpts } from "../prose/spans.ts";

/** Sentences that somebody wrote as part of the discussion, with what stands around them. */
export interface Candidate extends Excerpt {
  block: number;
  /** It survives only as a quotation. */
  quoted: boolean;
  example: Snippet | undefined;
  /** The quoted block that it directly answers. */
  answers: Block | undefined;
  /** It holds the first words of its post. */
  opens: boolean;
}

export interface PostCandidates {
  candidates: Candidate[];
  /** Its examples, less those of a pasted proposal. */
  examples: Snippet[];
}

/** A greeting, or "Yes." before the answer proper. */
const PREAMBLE = 40;

/** For each post, its own sentences and those of missing originals. What was pasted from a proposal is left out. */
export function findCandidates(posts: Post[], catalogue: Catalogue): PostCandidates[] {
  const seen = new Set<string>();
  return posts.map((post) => {
    const { blocks, snippets } = post;
    const pastedFrom = findPastedDraft(blocks);
    const examples = snippets.filter(({ block }) => pastedFrom[block] === Infinity);
    const sources = copiedSources(post, catalogue);
    const opening = blocks.findIndex(
      ({ kind, depth, text }) => kind === "prose" && depth === 0 && text.length > PREAMBLE,
    );
    const candidates = blocks.flatMap((block, index): Candidate[] => {
      if (block.kind !== "prose" || !isFirstHand(block)) return [];
      const quoted = block.depth > 0;
      return findExcerpts(blocks, index).flatMap((excerpt) => {
        if (excerpt.end > (pastedFrom[index] ?? Infinity)) return [];
        if (sources.length > 0 || quoted) {
          const runs = runsOf(excerpt.text);
          if (sources.some((source) => isCopied(runs, source)) || (quoted && isCopied(runs, seen))) return [];
          if (quoted) for (const run of runs) seen.add(run);
        }
        const first = excerpt.start <= PREAMBLE;
        const example = exampleOf(excerpt, blocks, index, examples);
        const answers = first ? answeredBlock(blocks, index) : undefined;
        return [
          {
            ...excerpt,
            block: index,
            quoted,
            example,
            answers,
            opens: first && index === opening,
          },
        ];
      });
    });
    return { candidates, examples };
  });
}

/** The texts of the proposals that a post could have copied from. A post older than one is its source instead. */
function copiedSources({ message, about, mentions }: Post, catalogue: Catalogue): ReadonlySet<string>[] {
  const named = mentions.flatMap(({ kind, target }) => (kind === "mention" ? [target] : []));
  return [...new Set([...about, ...named])].flatMap((id) => {
    const profile = catalogue.profiles.get(id);
    if (!profile) return [];
    const older = message.date !== null && profile.created !== null && message.date < profile.created;
    return older && !about.includes(id) ? [] : [catalogue.runs(id)];
  });
}

function answeredBlock(blocks: Block[], index: number): Block | undefined {
  const depth = blocks[index]?.depth ?? 0;
  const before = blocks[index - 1];
  const isPreamble = before?.depth === depth && before.kind === "prose" && before.text.length <= PREAMBLE;
  const quote = isPreamble ? blocks[index - 2] : before;
  return quote && quote.depth > depth && (quote.kind === "prose" || quote.kind === "code")
    ? quote
    : undefined;
}

/** The code that a passage introduces or holds a link to, or else the code that it follows. */
function exampleOf(
  { start, end, text }: Excerpt,
  blocks: Block[],
  index: number,
  examples: Snippet[],
): Snippet | undefined {
  if (examples.length === 0) return undefined;
  const { depth, text: whole } = blocks[index] as Block;
  const at = (block: number): Snippet | undefined =>
    blocks[block]?.kind === "code" && blocks[block].depth === depth
      ? examples.find((each) => each.block === block)
      : undefined;
  return (
    examples.find(
      ({ block, playgroundUrl }) => block === index && text.includes(playgroundUrl?.slice(0, 60) ?? "\0"),
    ) ??
    (whole.slice(end).trim() === "" ? at(index + 1) : undefined) ??
    (whole.slice(0, start).trim() === "" ? at(index - 1) : undefined)
  );
}
