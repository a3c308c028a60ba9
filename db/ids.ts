/** The recipes for ids. Routes and curation files hold their results, so none may ever change. */
import { hash } from "node:crypto";
import { foldLetters } from "./model/letters.ts";

const BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

/** Lower-case ASCII words joined by hyphens; empty when the text has none. */
export function slug(text: string): string {
  return (foldLetters(text).match(/[a-z0-9]+/g) ?? []).join("-");
}

/** HyperKitty's name for a mail: Base32 of the SHA-1 of its Message-ID without the brackets. */
export function archiveHash(messageId: string): string {
  let encoded = "";
  let buffer = 0;
  let bits = 0;
  for (const byte of hash("sha1", messageId, "buffer")) {
    buffer = ((buffer << 8) | byte) & 0xffff;
    for (bits += 8; bits >= 5; bits -= 5) encoded += BASE32.charAt((buffer >> (bits - 5)) & 31);
  }
  return encoded;
}

/** A mail's id is the start of its archive hash, so a permalink finds it with no index. */
export function mailId(hashInArchive: string): string {
  return hashInArchive.slice(0, 16).toLowerCase();
}

export function mailThreadId(rootId: string): string {
  return `mail-${rootId}`;
}

export function topicId(host: string, topic: number | string): string {
  return slug(`${host} ${topic}`);
}

export function issueId(host: string, repository: string, issue: number | string): string {
  return slug(`${host === "github.com" ? "github" : host} ${repository} issue ${issue}`);
}

/** A forum post by its number, or a comment by its id; an issue's own text is 0. */
export function postId(threadId: string, post: number | string): string {
  return `${threadId}-${post}`;
}

export function proposalId(number: number | null, title: string): string {
  return number === null
    ? `draft-${slug(title.slice(0, 80)) || "untitled"}`
    : `pep-${String(number).padStart(4, "0")}`;
}
