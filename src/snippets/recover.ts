import type { Snippet } from "../../db/model/snippets.ts";
import { analyse } from "../parse/python/scopes.ts";
import { type Candidate, type Document, findCandidates } from "./candidates.ts";
import { findClaims } from "./claims/claims.ts";
import { complete } from "./complete/complete.ts";
import { type Shelf, shelve, type Source } from "./complete/library.ts";
import { isTooLong } from "./limits.ts";
import { restore, restoreBesideFlattened, type Restored, wasFlattened } from "./restore/restore.ts";

export type { Document };

function createShelf(
  { parentId, blocks }: Document,
  shelves: Map<string, Shelf>,
  thread: Shelf["thread"],
): Shelf {
  const parent = shelves.get(parentId ?? "") ?? null;
  // A forum post often answers another only by quoting it.
  const origins = new Set(parent ? [] : blocks.flatMap(({ origin }) => origin?.messageId ?? []));
  const quoted = [...origins].flatMap((id) => shelves.get(id) ?? []);
  return { definitions: new Map(), quoted, parent, thread };
}

function restoreAll(candidates: Candidate[]): [Candidate, Restored][] {
  // What is too long is kept and shown, and its program is empty.
  const all = candidates.map((candidate): [Candidate, Restored] => [
    candidate,
    restore(isTooLong(candidate.original) ? "" : candidate.original),
  ]);
  if (!all.some(([{ original }, restored]) => wasFlattened(original, restored))) return all;
  return all.map(([candidate, restored]) => [
    candidate,
    candidate.playgroundUrl ? restored : restoreBesideFlattened(restored),
  ]);
}

/** The snippets of each document of a thread, given in the order posted, or of one proposal. */
export function recoverSnippets(documents: Document[]): Snippet[][] {
  const shelves = new Map<string, Shelf>();
  const thread: Shelf["thread"] = new Map();
  const seen = new Set<string>();
  let order = 0;
  return documents.map((document) => {
    const shelf = createShelf(document, shelves, thread);
    shelves.set(document.id, shelf);
    const read = restoreAll(findCandidates(document, seen)).map(([candidate, restored]) => {
      const module = analyse(restored.code);
      const { claims, probes } = findClaims(module, restored.printed);
      const source: Source = {
        id: candidate.id,
        order: order++,
        shelf,
        module,
        isValid: !restored.problem,
        claims,
      };
      shelve(source);
      return { candidate, restored, source, probes };
    });
    return read.map(({ candidate, restored, source, probes }) => ({
      ...candidate,
      messageId: document.type === "message" ? document.id : null,
      proposalId: document.type === "proposal" ? document.id : null,
      code: restored.code || candidate.original,
      repairs: restored.repairs,

      ...complete(source, restored, probes),
    }));
  });
}
