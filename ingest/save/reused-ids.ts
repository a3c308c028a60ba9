import { listCopies, saveMessage } from "../../db/copies.ts";
import { digest } from "../../db/digest.ts";
import { findSuccessor } from "../../db/former-messages.ts";
import type { Copy } from "../../db/model/copies.ts";
import type { Store } from "../../db/store.ts";
import { compareText, mergeCopies } from "./merge.ts";
import { type Outcome, saveCopy, withDigest } from "./messages.ts";
import { isOtherMail } from "./same-mail.ts";

const senderOf = (copy: Copy): string => copy.account ?? copy.name ?? "";

function earliestFirst(a: Copy, b: Copy): number {
  return compareText(a.date ?? "~", b.date ?? "~") || compareText(senderOf(a), senderOf(b));
}

/** The archive's permalink leads to the first mail with that Message-ID, so this one has none. */
function withOwnId(copy: Copy): Copy {
  return { ...copy, id: digest(copy.id, copy.date?.slice(0, 16) ?? "", senderOf(copy)), url: null };
}

/** Saves a mail. Of different mails with one Message-ID, the earliest keeps the id, whichever came first. */
export function saveMail(store: Store, read: Copy): { outcome: Outcome; changed: Copy[] } {
  const successor = read.messageId ? undefined : findSuccessor(store, read.id);
  const copy = successor ? { ...read, id: successor } : read;
  const stored = listCopies(store, copy.id);
  if (stored.length === 0 || !copy.messageId) return saveCopy(store, copy, false, stored);
  const first = [...stored, copy].sort(earliestFirst)[0] as Copy;
  const strangers = stored.filter((old) => isOtherMail(first, old));
  const kept = stored.filter((old) => !strangers.includes(old));
  const changed = strangers.flatMap((stranger) => saveCopy(store, withOwnId(stranger), false).changed);
  if (strangers.length > 0) {
    const copies = kept.length > 0 ? kept : [withDigest(copy)];
    const merged = mergeCopies(copies);
    saveMessage(store, merged, copies);
    changed.push(merged);
  }
  const saved = saveCopy(store, isOtherMail(first, copy) ? withOwnId(copy) : copy, false);
  return { outcome: kept.length === 0 ? "added" : saved.outcome, changed: [...changed, ...saved.changed] };
}
