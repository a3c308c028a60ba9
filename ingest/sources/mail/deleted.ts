import type { Headers } from "./headers.ts";

/** Thunderbird's marks for a mail that is expunged, or deleted on the server. */
const MOZILLA_FLAGS = { "x-mozilla-status": 0x8, "x-mozilla-status2": 0x200000 };

/** Mail programs leave a deleted mail in its folder, with a mark, until the folder is compacted. */
export function isDeleted(headers: Headers): boolean {
  return (
    Object.entries(MOZILLA_FLAGS).some(([name, flag]) => parseInt(headers.get(name) ?? "0", 16) & flag) ||
    /^[A-Z]*D[A-Z]*$/.test(headers.get("x-status") ?? "") ||
    /(?:^|,)Trash(?:,|$)/.test(headers.get("x-gmail-labels") ?? "") ||
    // Pine and Dovecot keep their own data in a first mail with this header.
    headers.has("x-imap")
  );
}

/** A Maildir has the mark in a file's name, and Apple Mail in the lowest bits of the flags that follow the mail. */
export function isDeletedFile(name: string, trailer: string): boolean {
  const flags = /<key>flags<\/key>\s*<integer>(\d+)/.exec(trailer)?.[1] ?? "0";
  return /[:;!]2,[A-S]*T[A-Za-z]*$/.test(name) || Number(flags) % 4 >= 2;
}
