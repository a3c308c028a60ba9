import type { Sequel } from "../history/points/unanswered.ts";
import type { Archive } from "./types.ts";

export function ownWordsOf(archive: Pick<Archive, "blocks">, messageId: string): string {
  return archive
    .blocks(messageId)
    .flatMap(({ kind, depth, text }) => (kind === "prose" && depth === 0 ? [text] : []))
    .join("\n");
}

/** What is needed to tell whether anyone answered a message. */
export function sequelIn(
  archive: Pick<Archive, "message" | "messages" | "blocks" | "messagePassages">,
  messageId: string,
): Sequel {
  const { threadId = "", author } = archive.message(messageId) ?? {};
  const messages = archive.messages(threadId);
  return {
    later: messages
      .slice(messages.findIndex(({ id }) => id === messageId) + 1)
      .flatMap(({ id, parentId, author: other }) =>
        other === author ? [] : [{ id, parentId, ownWords: () => ownWordsOf(archive, id) }],
      ),
    passages: archive.messagePassages(messageId),
    ownWords: ownWordsOf(archive, messageId),
  };
}
