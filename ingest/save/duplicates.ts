import { listCopies, saveMessage } from "../../db/copies.ts";
import { listMailEnvelopes, type MailEnvelope, retireMessage } from "../../db/former-messages.ts";
import type { Copy } from "../../db/model/copies.ts";
import { indexBy } from "../../db/model/groups.ts";
import { getMessage } from "../../db/records.ts";
import type { Store } from "../../db/store.ts";
import { mergeCopies } from "./merge.ts";
import { saveCopy } from "./messages.ts";
import { lacksId, timeApart, twinship, ZONE_SPREAD } from "./same-mail.ts";
import type { Changes } from "./threads.ts";

/** Removes a message in favour of another, to which its links then lead. */
export function retire(store: Store, id: string, successor: string, changes: Changes): void {
  const threadId = getMessage(store, id)?.threadId;
  if (!threadId || id === successor || !getMessage(store, successor)) return;
  retireMessage(store, id, successor);
  changes.left.set(threadId, successor);
  changes.copies.push(mergeCopies(listCopies(store, successor)));
}

/** Release 0.1 stored deleted mail. It is withdrawn, unless the store also has it from an archive. */
export function withdrawDeleted(store: Store, { id, fidelity, account }: Copy, changes: Changes): void {
  const copies = listCopies(store, id);
  const isThatCopy = (copy: Copy): boolean =>
    !copy.reader && copy.fidelity === fidelity && copy.account === account;
  if (copies.length === 0 || !copies.every(isThatCopy)) return;
  const withdrawn = copies.map((copy) => ({ ...copy, withdrawn: true }));
  const merged = mergeCopies(withdrawn);
  saveMessage(store, merged, withdrawn);
  changes.copies.push(merged);
}

const keysOf = ({ account, name }: MailEnvelope): string[] => [account, name].filter((key) => key !== "");

/** Of two mails that both lack an id, the more faithful stays, or the one that today's reader gave. */
function outranks(one: Copy, nameless: Copy): boolean {
  return (
    !lacksId(one) ||
    one.fidelity > nameless.fidelity ||
    (one.fidelity === nameless.fidelity && !nameless.reader)
  );
}

function findTwin(store: Store, nameless: Copy, candidates: MailEnvelope[]): string | undefined {
  const scored = candidates
    .filter((other) => other.id !== nameless.id && other.date && timeApart(other, nameless) <= ZONE_SPREAD)
    .flatMap(({ id }) => listCopies(store, id))
    .filter((other) => outranks(other, nameless))
    .map((other) => ({ id: other.id, score: twinship(nameless, other), apart: timeApart(other, nameless) }))
    .filter(({ score }) => score > 0);
  return scored.sort((a, b) => b.score - a.score || a.apart - b.apart)[0]?.id;
}

/** Joins each mail that has no Message-ID, as on an old pipermail page, to the same mail from elsewhere. Gives the pairs. */
export function mergeTwins(store: Store, changes: Changes): Map<string, string> {
  const mails = listMailEnvelopes(store);
  const bySender = indexBy(mails, keysOf);
  const merged = new Map<string, string>();
  for (const mail of mails.filter(({ hasId, date }) => !hasId && date)) {
    const candidates = [...new Set(keysOf(mail).flatMap((key) => bySender.get(key) ?? []))];
    const copies = listCopies(store, mail.id);
    const nameless = copies.find(lacksId);
    const twin = nameless && findTwin(store, nameless, candidates);
    if (!twin) continue;
    const present = listCopies(store, twin);
    // An earlier reading of the same file is dropped, as it is when the id has not changed.
    for (const copy of copies.filter(
      ({ fidelity }) => !present.some((other) => other.fidelity === fidelity),
    )) {
      saveCopy(store, { ...copy, id: twin }, false);
    }
    retire(store, mail.id, twin, changes);
    merged.set(mail.id, twin);
  }
  return merged;
}
