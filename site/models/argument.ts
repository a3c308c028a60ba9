import type { Block } from "../../db/model/blocks.ts";
import type { Passage } from "../../db/model/history.ts";
import type { Archive } from "../../src/archive/types.ts";
import { findMessage, type MessageMention } from "./mentions.ts";

const REPLIES_SHOWN = 3;

export interface Argument {
  passage: Passage;
  message: MessageMention;
  threadTitle: string;
  /** What was written straight under a quotation of the passage. */
  replies: { message: MessageMention; answer: Pick<Block, "text" | "markup"> | null }[];
  notes: string[];
}

function answerTo(passage: Passage, blocks: Block[]): Pick<Block, "text" | "markup"> | null {
  const quoted = blocks.findIndex(
    ({ origin }) => origin?.messageId === passage.messageId && origin.block === passage.block,
  );
  // After more quoted paragraphs, the words that follow may answer those.
  const next = quoted < 0 ? undefined : blocks[quoted + 1];
  return next?.depth === 0 && next.kind === "prose" ? { text: next.text, markup: next.markup } : null;
}

export function readArguments(archive: Archive, passages: Passage[]): Argument[] {
  return passages.flatMap((passage) => {
    const message = findMessage(archive, passage.messageId);
    if (!message) return [];
    const replies = passage.replyIds.slice(0, REPLIES_SHOWN).flatMap((id) => {
      const reply = findMessage(archive, id);
      return reply ? { message: reply, answer: answerTo(passage, archive.blocks(id)) } : [];
    });
    const threadTitle = archive.thread(message.threadId)?.title ?? message.subject;
    return { passage, message, threadTitle, replies, notes: archive.notes(passage.id) };
  });
}
