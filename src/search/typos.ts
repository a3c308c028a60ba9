import SearchableMap from "minisearch/SearchableMap";
import { segmentPaths, type Words } from "./format.ts";
import type { IndexView } from "./reader.ts";

const SHORTEST_WORD = 4;
/** A word this long may have two slips. */
const LONG_WORD = 8;
const MOST_CORRECTIONS = 3;

/** The nearest words that are in more places than this one, commonest first. */
export async function findCorrections(view: IndexView, word: string, places: number): Promise<string[]> {
  if (word.length < SHORTEST_WORD) return [];
  const reach = word.length < LONG_WORD ? 1 : 2;
  const known = await loadSimilar(view, word);
  const near = new Map(known.fuzzyGet(word, reach));
  for (const swapped of swaps(word)) near.set(swapped, [known.get(swapped) ?? 0, 1]);
  const found = [...near]
    .map(([each, [count, distance]]) => ({ each, count, distance }))
    .filter(({ each, count }) => each !== word && count > places)
    .sort((a, b) => a.distance - b.distance || b.count - a.count || (a.each < b.each ? -1 : 1));
  const [best] = found;
  return found
    .filter(({ count, distance }) => distance === best?.distance && count * 10 >= best.count)
    .slice(0, MOST_CORRECTIONS)
    .map(({ each }) => each);
}

/** A slip leaves a word's length within one of right, and one of its ends as it was. */
async function loadSimilar(view: IndexView, word: string): Promise<SearchableMap<number>> {
  const paths = view.segments.flatMap(({ folder, wordLists }) =>
    wordLists.flatMap((shortest, index) =>
      shortest <= word.length + 1 && (wordLists[index + 1] ?? Infinity) >= word.length
        ? segmentPaths.words(folder, index)
        : [],
    ),
  );
  const known = new SearchableMap<number>();
  for (const [words, counts] of (await Promise.all(paths.map((path) => view.load<Words>(path)))).flat()) {
    words.forEach((each, index) => {
      if (Math.abs(each.length - word.length) > 1 || (each[0] !== word[0] && each.at(-1) !== word.at(-1)))
        return;
      known.update(each, (count = 0) => count + (counts[index] ?? 0));
    });
  }
  return known;
}

/** Two letters in the wrong order are one slip, though edit distance counts two. */
function swaps(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, index) => word.slice(0, index) + word.charAt(index + 1) + word.charAt(index) + word.slice(index + 2),
  );
}
