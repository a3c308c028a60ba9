import type { Block } from "../../db/model/blocks.ts";
import type { Message } from "../../db/model/records.ts";
import type { Queries } from "./curation/entries.ts";
import { matchesMessage } from "../query/match.ts";
import { parseQuery, type Query } from "../query/query.ts";
import type { Context } from "./context.ts";
import { once } from "../base/once.ts";
import type { Archive } from "./types.ts";

/** A message that one of the curation file's queries finds. */
export interface Hit {
  message: Message;
  /** Whether a part of it, such as a passage or an example, matches the query's terms by itself. */
  isIn(kind: "prose" | "code", text: string): boolean;
}

/** Runs all the curation file's queries in one pass over the store, when the first is asked for. */
export function readQueries(
  { records, edits }: Context,
  messageProposals: Archive["messageProposals"],
): (queries: Queries) => Hit[] {
  const hits = once(() => {
    const written = [...edits.ideas, ...edits.topics].flatMap(({ query }) => query ?? []);
    const all = new Map(written.map((text) => [text, { query: parseQuery(text), hits: [] as Hit[] }]));
    const filters = new Set([...all.values()].flatMap(({ query }) => query.filters.map(({ name }) => name)));
    for (const { id } of records.threads()) {
      for (const message of records.messages(id)) {
        const peps = filters.has("pep")
          ? messageProposals(message.id).flatMap((id) => Number(/^pep-(\d+)$/.exec(id)?.[1]) || [])
          : [];
        const results =
          filters.has("verdict") || filters.has("has")
            ? records.examples(message.id).flatMap(({ results }) => results)
            : [];
        const verdicts = results.filter(({ era }) => era === "now").map(({ verdict }) => verdict);
        const facts = { message, blocks: records.blocks(message.id), peps, verdicts };
        for (const { query, hits } of all.values()) {
          if (matchesMessage(query, facts)) hits.push(toHit(query, { ...message, body: "" }));
        }
      }
    }
    return all;
  });
  return (queries) => [queries].flat().flatMap((text) => hits().get(text)?.hits ?? []);
}

function toHit({ clauses }: Query, message: Message): Hit {
  const terms: Query = { clauses, excluded: [], filters: [], problems: [] };
  return {
    message,
    isIn(kind, text) {
      const block: Block = {
        kind,
        depth: 0,
        text,
        line: 1,
        markup: "plain",
        language: null,
        origin: null,
        quotedAuthor: null,
      };
      // As a reply, whose subject may supply some of the terms but not all.
      return (
        clauses.length === 0 ||
        matchesMessage(terms, { message: { ...message, parentId: message.id }, blocks: [block] })
      );
    },
  };
}
