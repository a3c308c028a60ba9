import { digest } from "./digest.ts";
import { sql, type Store } from "./store.ts";
import type { IdeaEntry, Sighting } from "./model/history.ts";

export interface PlacedSighting extends Sighting {
  threadId: string;
  authorId: string | null;
  date: string | null;
}

const IDEAS =
  "SELECT id, title, proposal_id AS proposalId, fate, reason, line, last_line AS lastLine FROM ideas";
const SIGHTINGS = `SELECT messages.id AS messageId, block, idea_id AS ideaId, snippet_id AS snippetId, syntax,
  thread_id AS threadId, author_id AS authorId, date
  FROM sightings JOIN messages ON messages.id = sightings.message_id`;
const OLDEST_FIRST = "ORDER BY date NULLS LAST, number, messages.id, block, idea_id";

export function replaceIdeas(store: Store, proposalId: string, ideas: IdeaEntry[]): void {
  sql(store, "DELETE FROM ideas WHERE proposal_id = ?").run(proposalId);
  const insert = sql(
    store,
    `INSERT INTO ideas (id, proposal_id, title, fate, line, last_line, reason)
     VALUES (@id, @proposalId, @title, @fate, @line, @lastLine, @reason)`,
  );
  for (const idea of ideas) insert.run(idea);
}

export function listIdeas(store: Store): IdeaEntry[] {
  return sql<IdeaEntry>(store, `${IDEAS} ORDER BY proposal_id, line`).all();
}

export function getIdea(store: Store, id: string): IdeaEntry | undefined {
  return sql<IdeaEntry>(store, `${IDEAS} WHERE id = ?`).get(id);
}

/** `body` is part of the digest because threads are also searched for text pasted from it. */
export function saveProfile(store: Store, proposalId: string, profile: string, body: string): void {
  sql(store, "INSERT OR REPLACE INTO profiles (proposal_id, digest, profile) VALUES (?, ?, ?)").run(
    proposalId,
    digest(profile, body),
    profile,
  );
}

export function listProfiles(store: Store): string[] {
  return sql<string>(store, "SELECT profile FROM profiles ORDER BY proposal_id").pluck().all();
}

export function listProfileDigests(store: Store): string[] {
  return sql<string>(store, "SELECT digest FROM profiles ORDER BY proposal_id").pluck().all();
}

export function replaceSightings(store: Store, messageId: string, sightings: Sighting[]): void {
  sql(store, "DELETE FROM sightings WHERE message_id = ?").run(messageId);
  const insert = sql(
    store,
    `INSERT OR IGNORE INTO sightings (message_id, block, idea_id, snippet_id, syntax)
     VALUES (@messageId, @block, @ideaId, @snippetId, @syntax)`,
  );
  for (const sighting of sightings) insert.run(sighting);
}

export function listSightings(store: Store, ideaId: string): PlacedSighting[] {
  return sql<PlacedSighting>(store, `${SIGHTINGS} WHERE idea_id = ? ${OLDEST_FIRST}`).all(ideaId);
}

/** Every use of syntax that no proposal has. */
export function listSyntaxSightings(store: Store): PlacedSighting[] {
  return sql<PlacedSighting>(store, `${SIGHTINGS} WHERE syntax IS NOT NULL ${OLDEST_FIRST}`).all();
}
