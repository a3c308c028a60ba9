import type { Complain, Edits, LinkEdit } from "./edits.ts";
import { groupBy } from "../../../db/model/groups.ts";
import { readPointId } from "../../history/points/find.ts";
import { getAuthorName } from "../../../db/outlines.ts";
import { getMessage } from "../../../db/records.ts";
import type { Store } from "../../../db/store.ts";
import type { MergedAuthors } from "../records.ts";
import type { Curation } from "./entries.ts";
import { checkDefinitions } from "./definitions.ts";
import { resolveLineage } from "./lineage.ts";
import type { CurationFile } from "./parse.ts";
import { type FindTarget, targetFinder } from "./targets.ts";

const LEFT_OUT = "The entry is not applied; correct or delete it.";

/** Matches each entry to its target, and warns of those whose target has changed or gone. */
export function resolveEdits(
  store: Store,
  { curation, locate }: CurationFile,
  warn: (line: string) => void,
): Edits {
  const complain: Complain = (path, problem) => warn(`${locate(path)}: ${problem}`);
  const find = targetFinder(store, curation.ideas);
  const notes = new Map<string, string[]>();
  curation.notes.forEach(({ about, text }, index) => {
    const target = find(about, "message", "thread", "proposal", "idea", "passage", "example");
    if (target) notes.set(target.id, [...(notes.get(target.id) ?? []), text]);
    else complain(["notes", index], `nothing in the store is "${about}". ${LEFT_OUT}`);
  });
  const hidden = curation.hidden.flatMap(({ message: written }, index) => {
    const message = getMessage(store, find(written, "message")?.id ?? "");
    if (!message)
      complain(
        ["hidden", index],
        `no message in the store is "${written}", so nothing is hidden for it. Correct or delete the entry.`,
      );
    return message ? [{ id: message.id, threadId: message.threadId }] : [];
  });
  return {
    stances: resolveStances(curation, find, complain),
    ...resolveLinks(curation, find, complain),
    ...checkDefinitions(store, { curation, locate }, find, complain),
    points: resolvePoints(curation, find, complain),
    authors: resolveAuthors(store, curation, complain),
    notes,
    hidden,
    lineage: resolveLineage(store, curation.lineage, find, complain),
  };
}

function resolveStances({ stances }: Curation, find: FindTarget, complain: Complain): Edits["stances"] {
  const resolved: Edits["stances"] = new Map();
  stances.forEach(({ passage, stance, about: written }, index) => {
    const about = written === undefined ? undefined : find(written, "idea", "proposal");
    if (!find(passage, "passage"))
      complain(["stances", index], `passage ${passage} has changed or gone. ${LEFT_OUT}`);
    else if (written !== undefined && !about)
      complain(["stances", index], `the idea or proposal "${written}" has changed or gone. ${LEFT_OUT}`);
    else resolved.set(passage, { stance, about });
  });
  return resolved;
}

function resolveLinks(
  { links }: Curation,
  find: FindTarget,
  complain: Complain,
): Pick<Edits, "added" | "removesAnything" | "isRemoved"> {
  const added: LinkEdit[] = [];
  const removed = new Set<string>();
  links.forEach((entry, index) => {
    const [from, to] = [entry.from, entry.to].map((written) =>
      find(written, "message", "thread", "proposal", "idea"),
    );
    if (!from || !to)
      return complain(
        ["links", index],
        `nothing in the store is "${from ? entry.to : entry.from}". ${LEFT_OUT}`,
      );
    const types = [from.type, to.type];
    if (types.includes("idea") && !types.includes("message") && !types.includes("thread")) {
      return complain(["links", index], `an idea can be linked only to a message or a thread. ${LEFT_OUT}`);
    }
    if (entry.action === "add") added.push({ from, to, reason: entry.reason ?? "Linked by a curator" });
    else removed.add(`${from.id} ${to.id}`).add(`${to.id} ${from.id}`);
  });
  return {
    added,
    removesAnything: removed.size > 0,
    isRemoved: (id, ...others) => removed.size > 0 && others.some((other) => removed.has(`${id} ${other}`)),
  };
}

function resolvePoints({ points }: Curation, find: FindTarget, complain: Complain): Edits["points"] {
  const placed = points.flatMap((entry, index) => {
    const id = "into" in entry ? entry.into : entry.point;
    const debate = find(readPointId(id)?.debateId ?? "", "proposal", "thread");
    const complainOfIt = (problem: string): void => complain(["points", index], `${problem} ${LEFT_OUT}`);
    if (!debate) complainOfIt(`no point in the store is "${id}".`);
    return debate ? [{ debateId: debate.id, entry, complain: complainOfIt }] : [];
  });
  return groupBy(placed, ({ debateId }) => debateId);
}

function resolveAuthors(store: Store, { authors }: Curation, complain: Complain): MergedAuthors {
  const merged = new Map<string, { authorId: string; author: string | null }>();
  authors.forEach(({ merge, name }, index) => {
    const known = merge.flatMap((id) => {
      const author = getAuthorName(store, id);
      if (author === undefined)
        complain(["authors", index], `no message in the store is by "${id}". Correct or delete that id.`);
      return author === undefined ? [] : [{ authorId: id, author }];
    });
    const [first] = known;
    if (!first) return;
    const kept = { ...(merged.get(first.authorId) ?? first), ...(name && { author: name }) };
    // An author whom an earlier entry merged brings that entry's other ids along.
    const joined = new Set(known.map(({ authorId }) => merged.get(authorId)?.authorId));
    for (const [id, { authorId }] of merged) if (joined.has(authorId)) merged.set(id, kept);
    for (const { authorId } of known) merged.set(authorId, kept);
  });
  return merged;
}
