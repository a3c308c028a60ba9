import { sql, type Store } from "./store.ts";
import type { Proposal, ProposalRevision } from "./model/records.ts";

/** Writes a proposal and marks it for derivation. */
export function saveProposal(store: Store, proposal: Proposal): void {
  sql(
    store,
    `INSERT INTO proposals (id, number, title, status, authors, created, url, headers, invented, body)
     VALUES (@id, @number, @title, @status, @authors, @created, @url, @headers, @invented, @body)
     ON CONFLICT (id) DO UPDATE SET title = @title, status = @status, authors = @authors, created = @created,
       url = @url, headers = @headers, invented = @invented, body = @body, derived_with = NULL`,
  ).run({
    ...proposal,
    authors: JSON.stringify(proposal.authors),
    headers: JSON.stringify(proposal.headers),
    invented: Number(proposal.invented),
  });
}

/** True if the revision is new. */
export function addProposalRevision(store: Store, revision: ProposalRevision): boolean {
  const { changes } = sql(
    store,
    `INSERT OR IGNORE INTO proposal_revisions (proposal_id, commit_id, date, author, summary, title, status, body)
     VALUES (@proposalId, @commit, @date, @author, @summary, @title, @status, @body)`,
  ).run(revision);
  if (changes > 0)
    sql(store, "UPDATE proposals SET derived_with = NULL WHERE id = ?").run(revision.proposalId);
  return changes > 0;
}

export function hasRevision(store: Store, proposalId: string, commit: string): boolean {
  const query = sql(store, "SELECT 1 FROM proposal_revisions WHERE proposal_id = ? AND commit_id = ?");
  return query.get(proposalId, commit) !== undefined;
}

/** The date of the last commit that left the proposal with this text. */
export function findRevisionDate(store: Store, proposalId: string, body: string): string | null {
  const latest = sql<string | null>(
    store,
    "SELECT max(date) FROM proposal_revisions WHERE proposal_id = ? AND body = ?",
  );
  return latest.pluck().get(proposalId, body) ?? null;
}
