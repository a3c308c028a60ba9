import type { Block } from "../../db/types/blocks.ts";
import type { Message } from "../../db/types/records.ts";
import { markUnfencedCode } from "./code/find-code.ts";
import { draftBlocks } from "./drafts.ts";
import { markFooters } from "./furniture/footers.ts";
import { markSignatures } from "./furniture/signatures.ts";
import { htmlToMarkdown } from "./html/to-markdown.ts";
import type { Line } from "./lines.ts";
import { appendDefinitions } from "./markdown/definitions.ts";
import { readMarkdown } from "./markdown/read-markdown.ts";
import { markAttributions } from "./quotes/attributions.ts";
import { findCredits } from "./quotes/credits.ts";
import { markHeaders } from "./quotes/headers.ts";
import { quoteAfterAttributions } from "./quotes/lost-marks.ts";
import { emptyMemory, type Memory } from "./quotes/memory.ts";
import { findOrigins } from "./quotes/origins.ts";
import { readAgainst } from "./quotes/reading.ts";
import { quoteRepeats } from "./quotes/repeats.ts";
import { quoteSetOff } from "./quotes/set-off.ts";
import { mendSpills } from "./quotes/spills.ts";
import { readText } from "./text/read-text.ts";

/** "Ada:" is looked for among this many of the thread's authors, the latest. */
const MOST_PEOPLE = 100;

/** The blocks of each message of a thread, given in the order posted. */
export function splitThread(messages: Message[]): Block[][] {
  const memory = emptyMemory();
  const people: string[] = [];
  const ordered = parentsFirst(messages);
  const blocks = new Map<Message, Block[]>();
  for (const message of ordered) {
    if (message.author && !people.includes(message.author)) people.push(message.author);
    if (people.length > MOST_PEOPLE) people.shift();
    blocks.set(message, splitMessage(message, ordered, memory, people));
  }
  return messages.map((message) => blocks.get(message) ?? []);
}

/** A wrong clock can date a reply before the message that it quotes. */
function parentsFirst(messages: Message[]): Message[] {
  const waiting = new Map(messages.map((message) => [message.id, message]));
  return messages.flatMap(({ id }) => {
    const chain: Message[] = [];
    for (let next = waiting.get(id); next; next = waiting.get(next.parentId ?? "")) {
      waiting.delete(next.id);
      chain.push(next);
    }
    return chain.reverse();
  });
}

function splitMessage(message: Message, thread: Message[], memory: Memory, people: string[]): Block[] {
  const source = message.format === "html" ? htmlToMarkdown(message.body) : message.body;
  // A mail written in HTML is still a mail: its code has no fences, and a line under a quotation is an answer.
  const isMail = message.format === "html" && message.venue === "mail";
  const markdown = message.format === "text" || isMail ? null : readMarkdown(source);
  const lines = markdown?.lines ?? readText(source);
  markFooters(lines);
  markHeaders(lines);
  markAttributions(lines, people);
  if (message.venue === "mail" || !markdown) markSignatures(lines, message.author);

  const reading = readAgainst(memory, message, lines);
  if (message.format === "text") mendSpills(reading);
  quoteAfterAttributions(reading);
  if (!markdown) markUnfencedCode(lines);
  const own = lines.filter(({ depth }) => depth === 0);
  quoteRepeats(reading);
  if (!markdown) quoteSetOff(lines);
  const inferred = new Set<Line>(own.filter(({ depth }) => depth > 0));

  const drafts = draftBlocks(lines, markdown || isMail ? "markdown" : "plain", inferred);
  const origins = findOrigins(reading, drafts, thread, message === thread.at(-1));
  const credits = findCredits(drafts, origins);
  const blocks = drafts.map(({ block }, index) => {
    block.origin = origins[index]?.address ?? null;
    block.quotedAuthor = credits[index] ?? null;
    return block;
  });
  return markdown ? appendDefinitions(blocks, markdown.definitions) : blocks;
}
