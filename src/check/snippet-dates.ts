import { listChapterRevisions } from "../../db/chapters.ts";
import { listProposalRevisions } from "../../db/records.ts";
import type { SnippetStamps } from "../../db/results.ts";
import { getSnippet } from "../../db/snippets.ts";
import type { Store } from "../../db/store.ts";

/** reST indents a code block, and later edits may indent it differently. */
function withoutSpace(text: string): string {
  return text.replace(/\s+/g, "");
}

/**
 * Tells when a stored snippet was posted. A proposal or a chapter is edited for years, so its snippet dates from the first
 * commit that holds it, and only without a git history from the day on which the proposal was created.
 */
export function snippetDater(store: Store): (row: SnippetStamps) => string | null {
  const histories = new Map<string, { date: string; text: string }[]>();
  return ({ id, date, proposalId, chapterId }) => {
    const owner = proposalId ?? chapterId;
    if (!owner) return date;
    const listRevisions = chapterId ? listChapterRevisions : listProposalRevisions;
    const history =
      histories.get(owner) ??
      listRevisions(store, owner).map(({ date, body }) => ({ date, text: withoutSpace(body) }));
    histories.set(owner, history);
    if (history.length === 0) return date;
    const code = withoutSpace(getSnippet(store, id)?.original ?? "");
    return history.find(({ text }) => text.includes(code))?.date ?? null;
  };
}
