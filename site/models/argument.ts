import type { Block } from "../../db/model/blocks.ts";
import type { Passage } from "../../db/model/history.ts";
import type { Archive } from "../../src/archive/types.ts";
import { findMessage, type MessageMention } from "./mentions.ts";

const REPLIES_SHOWN = 3;

/** A passage, with all that is needed to credit it. */
export interface Saying {
  passage: Passage;
  message: MessageMention;
  threadTitle: string;
  notes: string[];
}

export interface Argument extends Saying {
  /** What was written straight under a quotation of the passage. */
  replies: { message: MessageMention; answer: Pick<Block, "text" | "markup"> | null }[];
}

function answerTo(passage: Passage, blocks: Block[]): Pick<Block, "text" | "markup"> | null {
  const quoted = blocks.findIndex(
    ({ origin }) => origin?.messageId === passage.messageId && origin.block === passage.block,
  );
  // After more quoted paragraphs, the words that follow may answer those.
  const next = quoted < 0 ? undefined : blocks[quoted + 1];
  return next?.depth === 0 && next.kind === "prose" ? { text: next.text, markup: next.markup } : null;
}

export function readSaying(archive: Archive, passage: Passage): Saying[] {
  const message = findMessage(archive, passage.messageId);
  if (!message) return [];
  const threadTitle = archive.thread(message.threadId)?.title ?? message.subject;
  return [{ passage, message, threadTitle, notes: archive.notes(passage.id) }];
}

export function readArguments(archive: Archive, passages: Passage[]): Argument[] {
  return passages.flatMap((passage) => {
    const replies = passage.replyIds.slice(0, REPLIES_SHOWN).flatMap((id) => {
      const reply = findMessage(archive, id);
      return reply ? { message: reply, answer: answerTo(passage, archive.blocks(id)) } : [];
    });
    return readSaying(archive, passage).map((saying) => ({ ...saying, replies }));
  });
}
