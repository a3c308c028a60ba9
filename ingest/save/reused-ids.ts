import { listCopies, saveMessage } from "../../db/copies.ts";
import { digest } from "../../db/digest.ts";
import { findSuccessor } from "../../db/former-messages.ts";
import type { Copy } from "../../db/model/copies.ts";
import type { Store } from "../../db/store.ts";
import { compareText, mergeCopies } from "./merge.ts";
import { type Outcome, saveCopy, withDigest } from "./messages.ts";
import { isOtherMail, subjectWords } from "./same-mail.ts";

/** What tells a mail from others with its Message-ID, the same in each archiver's copy. It sorts by time. */
function markOf(copy: Copy): string {
  return [copy.date?.slice(0, 16) ?? "~", copy.account ?? copy.name, ...subjectWords(copy)].join(" ");
}

/** The archive's permalink leads to the first mail with that Message-ID, so this one has none. */
function withOwnId(copy: Copy): Copy {
  return { ...copy, id: digest(copy.id, markOf(copy)), url: null };
}

/** Saves a mail. Of different mails with one Message-ID, the earliest keeps the id, whichever came first. */
export function saveMail(store: Store, read: Copy): { outcome: Outcome; changed: Copy[] } {
  const successor = read.messageId ? undefined : findSuccessor(store, read.id);
  const copy = successor ? { ...read, id: successor } : read;
  const stored = listCopies(store, copy.id);
  if (stored.length === 0 || !copy.messageId) return saveCopy(store, copy, false, stored);
  const first = [...stored, copy].sort((a, b) => compareText(markOf(a), markOf(b)))[0] as Copy;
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
