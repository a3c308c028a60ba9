import type { ThreadMember } from "../../db/model/copies.ts";
import { LIMITS } from "../shared/limits.ts";
import { DisjointSets } from "./disjoint-sets.ts";
import { compareText } from "./merge.ts";

export function inOrderPosted(a: ThreadMember, b: ThreadMember): number {
  return (
    (a.number ?? 0) - (b.number ?? 0) || compareText(a.date ?? "~", b.date ?? "~") || compareText(a.id, b.id)
  );
}

/** Mails that answer one another, or the same missing mail, are one thread. Subjects play no part. */
export function groupMails(mails: ThreadMember[]): ThreadMember[][] {
  const sets = new DisjointSets();
  for (const { id, ancestors } of mails) for (const ancestor of ancestors) sets.join(id, ancestor);
  return sets.group(mails, (mail) => mail.id);
}

export interface ReplyTree {
  /** Each message's nearest stored ancestor. */
  parents: Map<string, string>;
  /** Messages whose link to their parent was cut at the limit on depth. */
  tooDeep: string[];
}

/** Takes a thread's messages in the order posted. A loop is cut above its earliest message. */
export function buildReplyTree(members: ThreadMember[]): ReplyTree {
  const stored = new Set(members.map((member) => member.id));
  const parents = new Map<string, string>();
  const linked = new DisjointSets();
  for (const { id, ancestors } of members.toReversed()) {
    const parent = ancestors.findLast((ancestor) => stored.has(ancestor));
    if (parent && linked.join(id, parent)) parents.set(id, parent);
  }
  const depths = new Map<string, number>();
  const tooDeep: string[] = [];
  for (const { id } of members) {
    const path: string[] = [];
    let above: string | undefined = id;
    for (; above && !depths.has(above); above = parents.get(above)) path.push(above);
    let depth = above ? (depths.get(above) ?? 0) : 0;
    for (const step of path.reverse()) {
      if (++depth > LIMITS.threadDepth) {
        parents.delete(step);
        tooDeep.push(step);
        depth = 1;
      }
      depths.set(step, depth);
    }
  }
  return { parents, tooDeep };
}

/** The first mail of a thread, stored or not, so that the thread keeps its id when that mail arrives. */
export function findRoot(members: ThreadMember[]): string {
  const start = members.find((member) => member.ancestors.length === 0);
  if (start) return start.id;
  const stored = new Set(members.map((member) => member.id));
  const missing = members.map((member) => member.ancestors[0]).find((id) => id && !stored.has(id));
  return missing ?? (members[0] as ThreadMember).id;
}
