import { listBlocks } from "../../../db/blocks.ts";
import type { Block } from "../../../db/model/blocks.ts";
import { getMessage, listMessageRevisions } from "../../../db/records.ts";
import type { Store } from "../../../db/store.ts";

/** The words of one post that is not published. */
export interface Secret {
  texts: string[];
  /** Its own thread, and any other that is known to quote it. */
  threadIds: string[];
  date: string | null;
  /** A forum post's number in the first of those threads. */
  number: number | null;
  author: string | null;
}

/** Everyone writes these lines, in the same words. */
const IMPORT_LINE = /^[ \t]*(?:from [\w.]+ )?import \w.*$/gm;

/** A signature is not counted: it stands under the author's other posts too. */
export function isOwnWords({ kind, depth }: Pick<Block, "kind" | "depth">): boolean {
  return depth === 0 && (kind === "prose" || kind === "code" || kind === "output");
}

export function withoutTags(html: string): string {
  return html.replace(/<[^<>]*>|&#?\w{1,8};/g, " ");
}

export function secretOf(store: Store, messageId: string): Secret[] {
  const message = getMessage(store, messageId);
  if (!message) return [];
  const own = listBlocks(store, messageId)
    .filter(isOwnWords)
    .map(({ kind, text }) => (kind === "code" ? text.replace(IMPORT_LINE, "") : text));
  // A withdrawn post's body may be a placeholder by now; its words are then in its revisions.
  const earlier = listMessageRevisions(store, messageId).map(({ body, format }) =>
    format === "html" ? withoutTags(body) : body,
  );
  const { threadId, date, number, author } = message;
  return [{ texts: [own.join("\n"), ...earlier], threadIds: [threadId], date, number, author }];
}
