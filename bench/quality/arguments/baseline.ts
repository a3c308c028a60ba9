import type { Idea, Passage, Stance } from "../../../db/model/history.ts";
import type { Archive } from "../../../src/archive/types.ts";
import { STOP_WORDS } from "../../../src/history/ideas/vocabulary.ts";
import { plainWords } from "../../../src/history/prose/words.ts";
import { passagesIn } from "./months.ts";

const FOR = /\b(?:agree|like|love|good|great|nice|useful|support|favou?r|benefit|better)\b/g;
const AGAINST =
  /\b(?:disagree|dislike|don t like|bad|ugly|against|oppose|confusing|concern|worse|problem|wrong)\b/g;

/** Whichever side has more of its keywords. */
export function keywordStance(words: string): Stance {
  const lead = (words.replace(AGAINST, "").match(FOR)?.length ?? 0) - (words.match(AGAINST)?.length ?? 0);
  return lead === 0 ? "neutral" : lead > 0 ? "for" : "against";
}

/** The passages of its proposal's threads that have most of the words of an idea's title. */
export function keywordPassages(archive: Archive, idea: Idea): Passage[] {
  const singular = (text: string): Set<string> =>
    new Set(
      plainWords(text)
        .filter((word) => !STOP_WORDS.has(word))
        .map((word) => word.replace(/s$/, "")),
    );
  const keywords = [...singular(idea.title)];
  return passagesIn(archive, idea.proposalId ?? undefined)
    .map((passage) => {
      const words = singular(passage.quote);
      return { passage, hits: keywords.filter((word) => words.has(word)).length };
    })
    .filter(({ hits }) => hits > 0)
    .sort((a, b) => b.hits - a.hits)
    .map(({ passage }) => passage);
}
