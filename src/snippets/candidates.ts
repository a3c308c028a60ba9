import { digest } from "../../db/digest.ts";
import type { Block } from "../../db/model/blocks.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import { findPlaygroundLinks } from "./playground-links.ts";

export interface Document {
  id: string;
  type: "message" | "proposal";
  parentId: string | null;
  blocks: Block[];
}

/** Python text as it was found, before anything is made of it. */
export type Candidate = Pick<
  Snippet,
  "id" | "block" | "line" | "original" | "quoted" | "playgroundUrl" | "pastedOutput"
>;

/** "It gives:" may stand between code and its output, but not a whole argument. */
const LONGEST_INTRODUCTION = 400;

const fingerprint = (code: string): string => code.replace(/\s+/g, "");

function findPastedOutput(blocks: Block[], index: number): string | null {
  const outputs: string[] = [];
  let prose = 0;
  for (
    let at = index + 1;
    prose <= LONGEST_INTRODUCTION && blocks[at]?.depth === blocks[index]?.depth;
    at++
  ) {
    const { kind, language, text } = blocks[at] as Block;
    const isCommandOutput =
      language === "shell" &&
      /^\S+:\d+(?::\d+)?:? .*(?:error|note|warning|information)|^Success: /m.test(text);
    if (language === "checker" || language === "traceback" || isCommandOutput) {
      outputs.push(text);
      prose = 0;
    } else if (kind === "prose" || language === "shell") prose += Math.max(text.length, 40);
    else break;
  }
  return outputs.join("\n\n") || null;
}

function textsOf(block: Block): { original: string; playgroundUrl: string | null }[] {
  if (block.origin) return [];
  if (block.kind === "prose")
    return findPlaygroundLinks(block.text).map(({ url, code }) => ({ original: code, playgroundUrl: url }));
  return block.kind === "code" && block.language === "python"
    ? [{ original: block.text, playgroundUrl: null }]
    : [];
}

/** The Python in one document. `seen` is the code of its thread so far: a quotation of that counts no more. */
export function findCandidates({ id, blocks }: Document, seen: Set<string>): Candidate[] {
  const candidates: Candidate[] = [];
  const repeats = new Map<string, number>();
  const latest = new Map<string, Candidate>();
  blocks.forEach((block, index) => {
    for (const { original, playgroundUrl } of textsOf(block)) {
      const print = fingerprint(original);
      if (!print || (block.depth > 0 && seen.has(print))) continue;
      seen.add(print);
      const twin = latest.get(print);
      const pastedOutput = findPastedOutput(blocks, index);
      // Code with a link to the same code in a playground is one example.
      if (twin && (playgroundUrl ?? twin.playgroundUrl)) {
        twin.playgroundUrl ??= playgroundUrl;
        twin.pastedOutput ??= pastedOutput;
        if (!playgroundUrl) Object.assign(twin, { block: index, line: block.line });
        continue;
      }
      const repeat = repeats.get(original) ?? 0;
      repeats.set(original, repeat + 1);
      const candidate = {
        id: digest(id, original, String(repeat)),
        block: index,
        line: block.line,
        original,
        quoted: block.depth > 0,
        playgroundUrl,
        pastedOutput,
      };
      candidates.push(candidate);
      latest.set(print, candidate);
    }
  });
  return candidates.sort((a, b) => a.block - b.block);
}
