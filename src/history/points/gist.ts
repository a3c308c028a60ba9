import type { Point } from "../../../db/model/points.ts";
import { termsOf } from "../ideas/terms.ts";
import { splitSentences } from "../prose/sentences.ts";
import { shareIn } from "../prose/words.ts";
import { isObjection, isQuestion, leadsOn, leansBack } from "./matter.ts";

const STATEMENTS = 6;
const LENGTH = { least: 50, most: 220 };

/** One whole sentence, verbatim, from which a reader can tell what the point is. */
export function gistOf({
  title,
  passages,
}: Point): { passage: Point["passages"][number]; text: string } | undefined {
  const named = termsOf(title);
  const [best] = passages
    .slice(0, STATEMENTS)
    .flatMap((passage, rank) =>
      splitSentences(passage.quote).map(({ start, end }) => {
        const text = passage.quote.slice(start, end);
        const naming = shareIn(named, new Set(termsOf(text)));
        const raises =
          Number(isObjection(text) || isQuestion(text)) - Number(leansBack(text)) - Number(leadsOn(text));
        return { passage, text, naming, worth: naming + 0.4 * raises - 0.05 * rank };
      }),
    )
    .filter(({ text, naming }) => naming > 0 && text.length >= LENGTH.least && text.length <= LENGTH.most)
    .sort((a, b) => b.worth - a.worth);
  return best && { passage: best.passage, text: best.text };
}
