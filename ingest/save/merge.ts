import type { Copy, StoredCopy } from "../../db/model/copies.ts";
import type { MessageRevision } from "../../db/model/records.ts";
import { FIDELITY } from "../shared/items.ts";

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const hasText = (copy: Copy): number => Number(copy.fidelity > FIDELITY.placeholder);

/** The latest text, then the most faithful. The digest settles a tie, so that order of arrival never does. */
function bestFirst(a: StoredCopy, b: StoredCopy): number {
  return (
    hasText(b) - hasText(a) ||
    compareText(b.editedAt ?? "", a.editedAt ?? "") ||
    b.fidelity - a.fidelity ||
    b.body.length - a.body.length ||
    compareText(a.digest, b.digest)
  );
}

function firstKnown<Value>(copies: Copy[], field: (copy: Copy) => Value | null): Value | null {
  return copies.map(field).find((value) => value !== null && value !== "") ?? null;
}

/** A post array has only the handle, and pipermail loses letters as `?`. */
function bestName(copies: Copy[]): string | null {
  const isWhole = ({ name, account }: Copy): boolean =>
    name !== null && !name.includes("?") && !account?.endsWith(`/${name.toLowerCase()}`);
  return copies.find(isWhole)?.name ?? firstKnown(copies, (copy) => copy.name);
}

/** HyperKitty's export names only the parent; another copy may name the parent's ancestors too. */
function bestAncestors(copies: Copy[]): string[] {
  const parent = firstKnown(copies, (copy) => copy.ancestors.at(-1) ?? null);
  return copies
    .filter((copy) => copy.ancestors.at(-1) === parent)
    .reduce<string[]>((most, { ancestors }) => (ancestors.length > most.length ? ancestors : most), []);
}

/** A topic's `/raw` text dates each post by its last edit. */
function earliestDate(copies: Copy[]): string | null {
  return copies.flatMap((copy) => copy.date ?? []).sort()[0] ?? null;
}

/** One message from its copies: the best body, with what only the others know. The same in any order. */
export function mergeCopies(copies: StoredCopy[]): Copy {
  const ranked = copies.toSorted(bestFirst);
  const best = ranked[0] as StoredCopy;
  if (ranked.length === 1) return best;
  const account = firstKnown(ranked, (copy) => copy.account);
  // Two people's mails can share a Message-ID; one's name must not go over the other's words.
  const alike = ranked.filter((copy) => copy.account === account || copy.account === null);
  const linked = ranked.find((copy) => copy.url !== null) ?? best;
  return {
    ...best,
    account,
    name: bestName(alike),
    source: linked.source,
    url: linked.url,
    messageId: firstKnown(ranked, (copy) => copy.messageId),
    subject: firstKnown(ranked, (copy) => copy.subject) ?? "",
    date: best.venue === "discourse" ? earliestDate(ranked) : firstKnown(alike, (copy) => copy.date),
    ancestors: bestAncestors(alike),
    likes: Math.max(...ranked.map((copy) => copy.likes)),
    withdrawn: ranked.some((copy) => copy.withdrawn),
    aliases: [...new Set(ranked.flatMap((copy) => copy.aliases))].sort(),
  };
}

/** What a post said before: one text for each earlier time of editing, unless it is the next one over again. */
export function listEarlierTexts(copies: StoredCopy[]): MessageRevision[] {
  const ranked = copies.filter((copy) => hasText(copy) && copy.editedAt !== null).sort(bestFirst);
  const bodiesAt = (time: string | null): string[] =>
    ranked.filter((copy) => copy.editedAt === time).map((copy) => copy.body);
  const editions = ranked.filter((copy, index) => copy.editedAt !== ranked[index - 1]?.editedAt);
  return editions
    .filter(
      (copy, index) => index > 0 && !bodiesAt(editions[index - 1]?.editedAt ?? null).includes(copy.body),
    )
    .reverse()
    .map(({ id, editedAt, body, format }, index) => ({
      messageId: id,
      revision: index + 1,
      date: editedAt,
      body,
      format,
    }));
}
