import { digest } from "../../db/digest.ts";
import type { Block } from "../../db/model/blocks.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import type { Document } from "./document.ts";
import { nameFile } from "./files/names.ts";
import { filesInBlock, filesInSession } from "./files/parts.ts";
import { findPlaygroundLinks } from "./playground-links.ts";

/** Python text as it was found, before anything is made of it. */
export type Candidate = Pick<
  Snippet,
  "id" | "block" | "line" | "original" | "quoted" | "playgroundUrl" | "pastedOutput"
> & { fileName: string | null };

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

/** `key` is what its id is made from, where that is not `original`. */
type Text = Pick<Candidate, "original"> &
  Partial<Pick<Candidate, "playgroundUrl" | "fileName">> & { key?: string; offset?: number };

function textsOf(document: Document, index: number): Text[] {
  const { origin, kind, language, text } = document.blocks[index] as Block;
  if (origin) return [];
  if (kind === "prose")
    return findPlaygroundLinks(text).map(({ url, code }) => ({ original: code, playgroundUrl: url }));
  if (language !== "python") return language ? filesInSession(text) : [];
  const files = filesInBlock(text);
  // The last file stands for its block, so that a link to the block's page leads to the point of it.
  if (files.length > 0) return files.map((file) => (file === files.at(-1) ? { ...file, key: text } : file));
  return [{ original: text, fileName: nameFile(document, index, text) }];
}

/** The Python in one document. `seen` is the code of its thread so far: a quotation of that counts no more. */
export function findCandidates(document: Document, seen: Set<string>): Candidate[] {
  const { id, blocks } = document;
  const candidates: Candidate[] = [];
  const repeats = new Map<string, number>();
  const latest = new Map<string, Candidate>();
  blocks.forEach((block, index) => {
    for (const { original, playgroundUrl = null, fileName = null, key = original, offset = 0 } of textsOf(
      document,
      index,
    )) {
      const print = fingerprint(original);
      if (!print || (block.depth > 0 && seen.has(print))) continue;
      seen.add(print);
      const twin = latest.get(print);
      const pastedOutput = findPastedOutput(blocks, index);
      // Code with a link to the same code in a playground is one example.
      if (twin && (playgroundUrl ?? twin.playgroundUrl)) {
        twin.playgroundUrl ??= playgroundUrl;
        twin.pastedOutput ??= pastedOutput;
        if (!playgroundUrl) Object.assign(twin, { block: index, line: block.line, fileName });
        continue;
      }
      const repeat = repeats.get(key) ?? 0;
      repeats.set(key, repeat + 1);
      const candidate = {
        id: digest(id, key, String(repeat)),
        block: index,
        line: block.line + offset,
        original,
        quoted: block.depth > 0,
        playgroundUrl,
        pastedOutput,
        fileName,
      };
      candidates.push(candidate);
      latest.set(print, candidate);
    }
  });
  return candidates.sort((a, b) => a.block - b.block);
}
