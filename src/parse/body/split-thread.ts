import type { Block } from "../../../db/model/blocks.ts";
import type { Message } from "../../../db/model/records.ts";
import { htmlToMarkdown } from "./html/to-markdown.ts";
import { emptyMemory } from "./quotes/memory.ts";
import { splitMessage, type ThreadSoFar } from "./split-message.ts";

/** "Ada:" is looked for among this many of the thread's authors, the latest. */
const MOST_PEOPLE = 100;

/** The blocks of each message of a thread, given in the order posted. */
export function splitThread(messages: Message[]): Block[][] {
  const ordered = parentsFirst(messages);
  const sources = ordered.map(({ format, body }) => (format === "html" ? htmlToMarkdown(body) : body));
  const thread: ThreadSoFar = {
    memory: emptyMemory(sources.reduce((sum, source) => sum + source.length + 1, 0)),
    posts: new Map(),
    people: [],
    attributions: new Map(),
  };
  const blocks = new Map<string, Block[]>();
  ordered.forEach((message, index) => {
    const { id, author, number } = message;
    if (author && !thread.people.includes(author))
      thread.people = [...thread.people.slice(1 - MOST_PEOPLE), author];
    blocks.set(id, splitMessage(message, sources[index] ?? "", thread));
    if (number !== null) thread.posts.set(number, id);
  });
  return messages.map(({ id }) => blocks.get(id) ?? []);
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
