import { UserError } from "../../../db/errors.ts";
import { listIdeas } from "../../../db/ideas.ts";
import type { Store } from "../../../db/store.ts";
import { isEmptyQuery, parseQuery } from "../../query/query.ts";
import { BUILT_IN_TOPICS } from "../../history/topics/built-in.ts";
import type { Edits, Complain } from "./edits.ts";
import type { CurationFile } from "./parse.ts";
import type { FindTarget } from "./targets.ts";

/** A file's own ideas and topics, with their proposals' ids looked up. Throws if one makes no sense. */
export function checkDefinitions(
  store: Store,
  { curation, locate }: CurationFile,
  find: FindTarget,
  complain: Complain,
): Pick<Edits, "ideas" | "topics"> {
  function refuse(path: PropertyKey[], problem: string): never {
    throw new UserError(`${locate(path)}: ${problem}`);
  }
  function findProposal(written: string, path: PropertyKey[]): string[] {
    const proposal = find(written, "proposal");
    if (!proposal)
      complain(path, `the proposal "${written}" is not in the store. Ingest it, or correct the entry.`);
    return proposal ? [proposal.id] : [];
  }
  for (const section of ["ideas", "topics"] as const) {
    const taken = new Set(
      section === "ideas" && curation.ideas.length > 0 ? listIdeas(store).map(({ id }) => id) : [],
    );
    curation[section].forEach(({ id, query = [] }, index) => {
      if (taken.has(id)) refuse([section, index, "id"], `the id "${id}" is taken. Choose another.`);
      taken.add(id);
      for (const parsed of [query].flat().map(parseQuery)) {
        const problem = parsed.problems[0] ?? (isEmptyQuery(parsed) ? "It has nothing to look for." : null);
        if (problem)
          refuse(
            [section, index, "query"],
            `the query cannot be used. ${problem} Try it with "typelore search".`,
          );
      }
    });
  }
  return {
    ideas: curation.ideas.map((idea, index) => ({
      ...idea,
      proposal: idea.proposal && findProposal(idea.proposal, ["ideas", index, "proposal"])[0],
    })),
    topics: curation.topics.map((topic, index) => {
      if (!topic.title && !BUILT_IN_TOPICS.some(({ id }) => id === topic.id)) {
        refuse(["topics", index], `"${topic.id}" is not a built-in topic, so it needs a "title".`);
      }
      return {
        ...topic,
        proposals: topic.proposals?.flatMap((written) =>
          findProposal(written, ["topics", index, "proposals"]),
        ),
      };
    }),
  };
}
