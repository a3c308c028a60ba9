import type { Block } from "../../../db/model/blocks.ts";
import type { Message } from "../../../db/model/records.ts";
import { markUnfencedCode } from "./code/find-code.ts";
import { gatherBlocks } from "./placed-blocks.ts";
import { markFooters } from "./furniture/footers.ts";
import { markListNotices } from "./furniture/list-notices.ts";
import { markSignatures } from "./furniture/signatures.ts";
import type { Introduction, Line } from "./lines.ts";
import { appendDefinitions } from "./markdown/definitions.ts";
import { readMarkdown } from "./markdown/read-markdown.ts";
import { markAttributions } from "./quotes/attributions.ts";
import { findCredits } from "./quotes/credits.ts";
import { markHeaders } from "./quotes/headers.ts";
import { quoteAfterAttributions } from "./quotes/lost-marks.ts";
import type { Memory } from "./quotes/memory.ts";
import { findOrigins } from "./quotes/origins.ts";
import { quotesProse, readAgainst } from "./quotes/reading.ts";
import { quoteRepeats } from "./quotes/repeats.ts";
import { quoteSetOff } from "./quotes/set-off.ts";
import { mendSpills } from "./quotes/spills.ts";
import { mendStrayMarks } from "./quotes/stray-marks.ts";
import { readText } from "./text/read-text.ts";

/** What the earlier messages of a thread have taught. */
export interface ThreadSoFar {
  memory: Memory;
  /** The id of each forum post, by its number. */
  posts: Map<number, string>;
  people: string[];
  attributions: Map<string, Introduction | null>;
}

/** Runs each pass over one message. `source` is its body, or the Markdown made from its HTML. */
export function splitMessage(
  message: Message,
  source: string,
  { memory, posts, people, attributions }: ThreadSoFar,
): Block[] {
  // A mail written in HTML is still a mail: its code has no fences, and a line under a quotation is an answer.
  const isMail = message.format === "html" && message.venue === "mail";
  const markdown = message.format === "text" || isMail ? null : readMarkdown(source);
  const lines = markdown?.lines ?? readText(source);
  markFooters(lines);
  markListNotices(lines);
  markHeaders(lines, message.subject);
  markAttributions(lines, people, attributions);
  // A forum takes replies by mail too.
  if (!markdown || lines.some(({ introduces }) => introduces)) markSignatures(lines, message.author);

  if (!markdown) mendStrayMarks(lines);

  const reading = readAgainst(memory, message, lines);
  if (message.format !== "html") mendSpills(reading);
  quoteAfterAttributions(reading);
  if (!markdown) markUnfencedCode(lines, (index) => quotesProse(reading, index));
  const own = lines.filter(({ depth, content }) => depth === 0 && content !== "");
  quoteRepeats(reading);
  if (!markdown) quoteSetOff(lines);
  const inferred = new Set<Line>(own.filter(({ depth }) => depth > 0));

  const placedBlocks = gatherBlocks(lines, markdown || isMail ? "markdown" : "plain", inferred);
  const origins = findOrigins(reading, placedBlocks, posts);
  const credits = findCredits(placedBlocks, origins);
  const blocks = placedBlocks.map(({ block }, index) => {
    block.origin = origins[index]?.address ?? null;
    block.quotedAuthor = credits[index] ?? null;
    return block;
  });
  return markdown ? appendDefinitions(blocks, markdown.definitions) : blocks;
}
