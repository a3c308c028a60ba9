import type { Copy } from "../../../db/model/copies.ts";
import type { Item } from "../../shared/items.ts";
import type { SyncContext } from "../context.ts";
import { findPepNumbers, hasSubject, isInFocus } from "../filters.ts";
import type { List } from "./setting.ts";

const OPENING_CHARACTERS = 1000;

export function isFiltered({ subjects, peps }: List): boolean {
  return subjects.length > 0 || peps === true;
}

/** By its subject; or, if it begins a thread, by most of the PEPs in its opening, which leaves out digests of news. */
function isOnPeps({ subject, body, ancestors }: Copy, numbers: Set<number | null>): boolean {
  const inSubject = findPepNumbers(subject);
  if (inSubject.length > 0 || ancestors.length > 0) return inSubject.some((number) => numbers.has(number));
  const named = findPepNumbers(body.slice(0, OPENING_CHARACTERS));
  return named.filter((number) => numbers.has(number)).length > named.length / 2;
}

/** Gives a filter that keeps the mails that are wanted, and the answers to them whatever their subjects. */
export function chooseMails({ memory, focus, proposals }: SyncContext, list: List): (item: Item) => Item {
  const kept = new Set<string>();
  const numbers = new Set(proposals.map(({ number }) => number));
  const isWanted = (copy: Copy): boolean =>
    ((!isFiltered(list) || hasSubject(copy.subject, list.subjects)) && isInFocus(copy.subject, focus)) ||
    (list.peps === true && isOnPeps(copy, numbers)) ||
    copy.ancestors.some((id) => kept.has(id) || memory.hasMessage(id));
  return (item) => {
    if (item.type !== "message") return item;
    if (!isWanted(item.copy))
      return { type: "skipped", reason: "not among the subjects asked for", amount: 1 };
    kept.add(item.copy.id);
    return item;
  };
}
