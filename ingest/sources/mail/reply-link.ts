import { unescape } from "node:querystring";
import type { ParentNode } from "domhandler";
import { select } from "../../files/page.ts";

export interface ReplyLink {
  /** The list's address. */
  address: string;
  /** The Message-ID of the mail that the page shows. */
  messageId: string | null;
  /** That of the mail that it answers. Early pipermail gave this instead, and wrote it with no brackets. */
  parentId: string | null;
}

/** Both archivers give each mail a link for answering it, which is all that a page tells of its headers. */
export function findReplyLink(parent: ParentNode): ReplyLink | undefined {
  const href = select(parent, ({ attribs }) =>
    /^mailto:[^?]*\?Subject=.*In-Reply-To=/s.test(attribs.href ?? ""),
  )?.attribs.href;
  if (!href) return undefined;
  const inReplyTo = unescape(/[?&]In-Reply-To=([^&]*)/.exec(href)?.[1] ?? "");
  return {
    address: unescape(href.slice("mailto:".length, href.indexOf("?"))).toLowerCase(),
    messageId: /^<([^\s<>]+)>$/.exec(inReplyTo)?.[1] ?? null,
    parentId: /^[^\s<>]+$/.test(inReplyTo) ? inReplyTo : null,
  };
}
