import type { Cue } from "./cues.ts";

const PRAISING =
  /^(?:good|great|excellent|nice(?:r|ly)?|useful|valuable|help(?:s|ful|ed)?|elegant|awesome|wonderful|benefits?|beneficial|advantages?|improve[sd]?|improvements?|win|wins|easier|clearer|cleaner|simpler|safer|better|readable|expressive|powerful|invaluable|handy|convenient|solves|love|glad|worthwhile|welcome|boon|aids?)$/;
const BLAMING =
  /^(?:bad(?:ly)?|ugly|uglier|ugliness|horrible|awful|terrible|worse|harder|confus\w+|unreadable|clutter\w*|noise|noisy|burden\w*|complexity|complicat\w+|complex|harm\w*|hurts?|damag\w+|dangerous|mistake|mess|messy|unpythonic|verbose|verbosity|distract\w+|obscures?|intimidat\w+|scar(?:y|es)|hate|dislike|worr(?:y|ies|ied)|afraid|fear|pointless|useless|unnecessary|overkill|violat\w+|boilerplate|pain|painful|barrier|downsides?|inconsistent|bugs|errors|mistakes)$/;
const NEGATING = /^(?:not|no|never|hardly|nothing|little|nor|without|less|neither)$/;
/** To catch bugs is good. */
const RIDDING =
  /^(?:reduc\w+|avoid\w*|prevent\w*|catch\w*|caught|find\w*|found|detect\w*|remov\w+|eliminat\w+|fewer|sav\w+)$/;
/** These are a fault only of what causes them, and are mostly just named. */
const ONLY_WHEN_RID = /^(?:bugs|errors|mistakes|complex)$/;
const OF_THE_TALK = /^(?:argument|point|question|example|catch|guide)s?$/;
const REACH = 4;

/** The side of each praising or blaming word in a plain clause. Null for blame that is denied, which takes none. */
export function tonesIn(clause: string): (Cue["side"] | null)[] {
  const words = clause.split(/[^a-z]+/);
  return words.flatMap((word, index): (Cue["side"] | null)[] => {
    const praising = PRAISING.test(word);
    if ((!praising && !BLAMING.test(word)) || OF_THE_TALK.test(words[index + 1] ?? "")) return [];
    const before = words.slice(Math.max(0, index - REACH), index);
    const negated = before.some((each) => NEGATING.test(each));
    if (praising) return [negated ? "against" : "for"];
    if (negated) return [null];
    if (before.some((each) => RIDDING.test(each))) return ["for"];
    return ONLY_WHEN_RID.test(word) && before.at(-1) !== "more" ? [] : ["against"];
  });
}

/** The side that all of a plain clause's praise or blame takes, if it has any. */
export function toneOf(clause: string): Cue["side"] | null {
  const tones = tonesIn(clause);
  return tones.every((tone) => tone === tones[0]) ? (tones[0] ?? null) : null;
}
