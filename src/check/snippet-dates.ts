import { listProposalRevisions } from "../../db/records.ts";
import type { SnippetStamps } from "../../db/results.ts";
import { getSnippet } from "../../db/snippets.ts";
import type { Store } from "../../db/store.ts";

/** reST indents a code block, and later edits may indent it differently. */
function withoutSpace(text: string): string {
  return text.replace(/\s+/g, "");
}

/**
 * Tells when a stored snippet was posted. A proposal is edited for years, so its snippet dates from the first
 * commit that holds it, and only without a git history from the day on which the proposal was created.
 */
export function snippetDater(store: Store): (row: SnippetStamps) => string | null {
  const histories = new Map<string, { date: string; text: string }[]>();
  return ({ id, date, proposalId }) => {
    if (!proposalId) return date;
    const history =
      histories.get(proposalId) ??
      listProposalRevisions(store, proposalId).map(({ date, body }) => ({ date, text: withoutSpace(body) }));
    histories.set(proposalId, history);
    if (history.length === 0) return date;
    const code = withoutSpace(getSnippet(store, id)?.original ?? "");
    return history.find(({ text }) => text.includes(code))?.date ?? null;
  };
}
