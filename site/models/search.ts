import type { Archive } from "../../src/archive/types.ts";
import { proposalName } from "../../src/base/proposal-name.ts";
import type { Catalogue } from "./catalogue.ts";

/** The rest can still be typed; a longer list would only weigh the page down. */
const SUGGESTED_AUTHORS = 300;

/** What the filter controls offer. */
export interface SearchPage {
  authors: string[];
  sources: string[];
  proposals: { number: number; label: string }[];
}

export function searchPage(archive: Archive, catalogue: Catalogue): SearchPage {
  const threads = [...catalogue.threads.values()];
  const counts = new Map<string, number>();
  for (const { name, messageCount } of threads.flatMap(({ authors }) => authors)) {
    counts.set(name, (counts.get(name) ?? 0) + messageCount);
  }
  const busiest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, SUGGESTED_AUTHORS);
  return {
    authors: busiest.map(([name]) => name).sort(),
    sources: [...new Set(threads.map(({ summary }) => summary.source))].sort(),
    proposals: archive
      .proposals()
      .flatMap(({ number, ...proposal }) =>
        number === null
          ? []
          : { number, label: `${proposalName({ number, ...proposal })}: ${proposal.title}` },
      ),
  };
}
