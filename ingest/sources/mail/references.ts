import type { Headers } from "./headers.ts";

/** Mailers keep the root and the nearest ancestors when they shorten References; so does this. */
const MOST_ANCESTORS = 100;

function bracketedIds(value: string): string[] {
  // Folding breaks long ids, and pipermail may disguise one as it does an address.
  const ids = [...value.matchAll(/<([^<>]*)>/g)].map(([, id = ""]) =>
    id.replace(" at ", "@").replace(/\s+/g, ""),
  );
  return ids.filter((id) => id !== "");
}

function bareIds(value: string): string[] {
  return value.split(/[\s,;<>()]+/).filter((word) => /.@./.test(word));
}

function readIds(value = ""): string[] {
  const ids = bracketedIds(value);
  return ids.length > 0 ? ids : bareIds(value);
}

export function readMessageId(headers: Headers): string | null {
  const value = headers.get("message-id") ?? "";
  return readIds(value)[0] ?? (/^[^\s<>]+$/.test(value) ? value : null);
}

/** Old mailers put the sender's address beside the id: `Message from A <a@b> of "date." <id>`, `<id>; from a@b`. */
function readParent(value: string, references: string[]): string | undefined {
  const ids = readIds(value);
  const cited = ids.findLast((id) => references.includes(id));
  if (cited || value.startsWith("<")) return cited ?? ids[0];
  const afterSender = /\bfrom\b[^<>]*<[^<>]*>/i.exec(value.slice(0, 300));
  // An address alone would join every reply to one person into one thread.
  if (
    ids.length === 1 &&
    (afterSender || !value.includes("<")) &&
    /\bfrom\b.* (?:of|on|at) /i.test(value.slice(0, 300))
  ) {
    return undefined;
  }
  return ids.at(-1);
}

/** The Message-IDs that a mail answers, the root first and the parent last. */
export function readAncestors(headers: Headers, ownId: string | null): string[] {
  const all = readIds(headers.get("references"));
  const references =
    all.length > MOST_ANCESTORS ? [...all.slice(0, 1), ...all.slice(1 - MOST_ANCESTORS)] : all;
  const parent = readParent(headers.get("in-reply-to") ?? "", references);
  const ordered = parent ? [...references.filter((id) => id !== parent), parent] : references;
  return [...new Set(ordered)].filter((id) => id !== ownId);
}
