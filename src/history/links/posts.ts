import type { Block } from "../../../db/model/blocks.ts";
import type { Mention } from "../../../db/model/history.ts";
import type { Message } from "../../../db/model/records.ts";
import type { Snippet } from "../../../db/model/snippets.ts";
import { onceEach } from "../../base/once.ts";
import type { Catalogue } from "./catalogue.ts";
import { findForumQuotes } from "./citations.ts";
import { findBlockMentions, findConstructMentions, isFirstHand } from "./message-mentions.ts";
import { isDweltOn } from "./relevance.ts";
import { findSubjectMentions } from "./subjects.ts";

export interface Written {
  message: Message;
  blocks: Block[];
  snippets: Snippet[];
}

/** A message with what it refers to. */
export interface Post extends Written {
  mentions: Mention[];
  /** The proposals that it was posted to discuss. */
  about: string[];
}

/** A thread's messages, in the order posted, each with its references. */
export function readPosts(thread: Written[], catalogue: Catalogue): Post[] {
  const [opening] = thread;
  if (!opening) return [];
  const seen = new Set<string>();
  const inBodies = thread.map((written) => findBodyMentions(written, catalogue, seen));
  const namers = new Map<string, number[]>();
  inBodies.forEach((mentions, position) => {
    const named = mentions.filter(({ kind, doubt }) => kind === "mention" && doubt === null);
    for (const id of new Set(named.map(({ target }) => target))) {
      if (!namers.has(id)) namers.set(id, []);
      namers.get(id)?.push(position);
    }
  });
  const mentioned = new Set(namers.keys());
  const inSubject = onceEach((subject) =>
    findSubjectMentions(subject, catalogue.profiles.values(), mentioned),
  );
  const homes = catalogue.proposalsAt(opening.message.threadId);
  const dweltOn = [...namers].flatMap(([id, at]) =>
    isDweltOn(at.length, at[0] === 0, thread.length) ? [id] : [],
  );
  // Where the thread began under a PEP's name, a subject without it means that the talk has moved on.
  const implied = homes.length > 0 ? homes : inSubject(opening.message.subject).length > 0 ? [] : dweltOn;
  return thread.map((written, position) => {
    const subject = written.message.withdrawn ? [] : inSubject(written.message.subject);
    const named = subject.map(({ target }) => target);
    const atHome = named.filter((id) => homes.includes(id));
    const about = atHome.length > 0 ? atHome : named.length > 0 ? named : implied;
    return { ...written, mentions: [...subject, ...(inBodies[position] ?? [])], about };
  });
}

/** `seen` holds what the thread has referred to so far, so that a quotation never counts for it again. */
function findBodyMentions(
  { message, blocks, snippets }: Written,
  catalogue: Catalogue,
  seen: Set<string>,
): Mention[] {
  const all = [
    ...blocks.flatMap((block, index) =>
      isFirstHand(block) ? findBlockMentions(block.text, index, catalogue) : [],
    ),
    ...(message.withdrawn ? [] : findForumQuotes(message)).map((target): Mention => ({
      block: null,
      kind: "cites",
      target,
      detail: null,
      doubt: null,
    })),
    ...snippets.flatMap((snippet) => findConstructMentions(snippet, catalogue)),
  ];
  const isQuoted = ({ block }: Mention): boolean => block !== null && blocks[block]?.depth !== 0;
  const slips = new Map(all.flatMap(({ target, doubt }) => (doubt ? [[target, doubt] as const] : [])));
  const kept = new Map<string, Mention>();
  for (const mention of all.toSorted((a, b) => Number(isQuoted(a)) - Number(isQuoted(b)))) {
    const key = `${mention.kind} ${mention.target} ${mention.detail}`;
    if (kept.has(key) || (isQuoted(mention) && seen.has(key))) continue;
    // Whoever slips once in a message is likely to go on with the wrong number.
    kept.set(key, { ...mention, doubt: slips.get(mention.target) ?? null });
    seen.add(key);
  }
  return [...kept.values()];
}
