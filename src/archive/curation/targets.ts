import { findSuccessor } from "../../../db/former-messages.ts";
import { listIdeas, listSightings } from "../../../db/ideas.ts";
import { getPassage } from "../../../db/passages.ts";
import { findPermalink, parsePermalink } from "../../../db/permalinks.ts";
import { getMessage, getProposal, getThread } from "../../../db/records.ts";
import { getSnippet } from "../../../db/snippets.ts";
import type { Store } from "../../../db/store.ts";
import { once } from "../../base/once.ts";
import { pepId } from "../../history/links/pep-numbers.ts";
import type { IdeaDefinition } from "./entries.ts";

export type TargetType = "message" | "thread" | "proposal" | "idea" | "passage" | "example";

export interface Target<Type extends TargetType = TargetType> {
  type: Type;
  id: string;
}

/** Finds what an entry names, among the given types, the first that fits. */
export type FindTarget = <Type extends TargetType>(
  written: string,
  ...types: Type[]
) => Target<Type> | undefined;

export function targetFinder(store: Store, defined: IdeaDefinition[]): FindTarget {
  const ideaIds = once(() => new Set([...listIdeas(store), ...defined].map(({ id }) => id)));
  const lookUps: Record<TargetType, (written: string) => string | null | undefined> = {
    message: (written) =>
      getMessage(store, written)?.id ??
      findSuccessor(store, written) ??
      findPermalink(store, written)?.messageId,
    thread(written) {
      const permalink = parsePermalink(written);
      if (!permalink) return getThread(store, written)?.id;
      return permalink.key === permalink.threadKey ? findPermalink(store, written)?.threadId : undefined;
    },
    proposal(written) {
      const number = /^(?:pep[ -]?)?(\d{1,4})$/i.exec(written)?.[1];
      return getProposal(store, number ? pepId(Number(number)) : written)?.id;
    },
    idea: (written) =>
      ideaIds().has(written) || listSightings(store, written).length > 0 ? written : undefined,
    passage: (written) => getPassage(store, written)?.id,
    example: (written) => getSnippet(store, written)?.id,
  };
  return (written, ...types) => {
    for (const type of types) {
      const id = lookUps[type](written);
      if (id) return { type, id };
    }
    return undefined;
  };
}
