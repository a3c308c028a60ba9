import type { Snippet } from "../../db/model/snippets.ts";
import { analyse } from "../parse/python/scopes.ts";
import { type Candidate, findCandidates } from "./candidates.ts";
import { readComments } from "./claims/claims.ts";
import { complete } from "./complete/complete.ts";
import { type Shelf, shelve, type Source } from "./complete/library.ts";
import type { Document } from "./document.ts";
import { isStub } from "./files/names.ts";
import { linkFiles } from "./files/siblings.ts";
import { isTooLong } from "./limits.ts";
import { gatherClaims } from "./post/claims.ts";
import { introductionOf } from "./post/nearby.ts";
import { readPost } from "./post/post.ts";
import { findSettings } from "./post/settings.ts";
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

/** `order` is how many snippets the thread has had so far. */
function recoverDocument(
  document: Document,
  candidates: Candidate[],
  shelf: Shelf,
  order: number,
): Snippet[] {
  const shown = restoreAll(candidates).map(([candidate, restored]) => ({
    ...candidate,
    restored,
    module: analyse(restored.code),
  }));
  const post = readPost(document, shown);
  const isOfChecker = !post.isProposal && (post.tracker !== null || post.named.length > 0);
  const commented = shown.map(({ module, restored }) => readComments(module, restored.printed, isOfChecker));
  const [claimed, settings] = [gatherClaims(post, commented), findSettings(post)];
  const sources = shown.map(({ id, module, restored, block, fileName }, index): Source => ({
    id,
    order: order + index,
    shelf,
    module,
    isValid: !restored.problem,
    isStub: isStub(fileName),
    claims: claimed[index]?.claims ?? [],
    introduction: introductionOf(post, block)?.text ?? "",
  }));
  sources.forEach(shelve);
  const completed = shown.map(({ restored, module, fileName, ...candidate }, index) => {
    const completion = complete(sources[index] as Source, restored, claimed[index]?.probes ?? []);
    // What was borrowed is shown with its source, which a file among others could not be.
    const isBorrowing = completion.supplied.some(({ snippetId }) => snippetId);
    const source = isBorrowing ? restored.code : completion.program.source;
    return { id: candidate.id, fileName, module, source, candidate, restored, completion };
  });
  return completed.map((each, index) => ({
    ...each.candidate,
    messageId: document.type === "message" ? document.id : null,
    proposalId: document.type === "proposal" ? document.id : null,
    code: each.restored.code || each.candidate.original,
    repairs: each.restored.repairs,
    ...each.completion,
    program: { ...each.completion.program, ...linkFiles(each, completed), settings: settings[index] ?? [] },
  }));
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
    const candidates = findCandidates(document, seen);
    const snippets = candidates.length > 0 ? recoverDocument(document, candidates, shelf, order) : [];
    order += snippets.length;
    return snippets;
  });
}
