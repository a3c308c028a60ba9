import type { Idea, Passage } from "../../../db/model/history.ts";
import type { Archive } from "../../../src/archive/types.ts";
import { STOP_WORDS } from "../../../src/history/ideas/vocabulary.ts";
import { plainWords } from "../../../src/history/prose/words.ts";
import { passagesIn } from "./months.ts";

/** The passages of its proposal's threads that have most of the words of an idea's title. */
export function keywordPassages(archive: Archive, idea: Idea): Passage[] {
  const singular = (text: string): Set<string> =>
    new Set(
      plainWords(text)
        .filter((word) => !STOP_WORDS.has(word))
        .map((word) => word.replace(/s$/, "")),
    );
  const keywords = [...singular(idea.title)];
  return passagesIn(archive, idea.proposalId ?? "")
    .map((passage) => {
      const words = singular(passage.quote);
      return { passage, hits: keywords.filter((word) => words.has(word)).length };
    })
    .filter(({ hits }) => hits > 0)
    .sort((a, b) => b.hits - a.hits)
    .map(({ passage }) => passage);
}
