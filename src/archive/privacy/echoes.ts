/** Decides which words of one block repeat a secret, rather than happen to agree with it. */
import { runAt, type Words } from "./words.ts";

/** From the first word up to, and not including, the second. */
export type WordRange = [start: number, end: number];

/** Runs of one, two and three words are kept, so that a quotation of any length can be looked up. */
export const RUN = 3;
/** Shorter runs than this are not someone's words, but the language's. */
export const OWNED_RUN = 5;
const LONG_WORD = 5;

export interface Sources {
  /** The secret's runs. */
  secret: Set<number>;
  /** The runs, of up to `OWNED_RUN` words, that a shown post had first. */
  saidFirst: Set<number>;
}

/** An echo counts if it has `words` words, `long` of them long ones, or else `orWords` words of any kind. */
const ENOUGH = {
  near: { quoted: { words: 3, long: 1, orWords: 4 }, own: { words: 5, long: 3, orWords: 8 } },
  far: { quoted: { words: 4, long: 3, orWords: 7 }, own: { words: 7, long: 4, orWords: 12 } },
};

/** A stretch that the writer marks as another's: a quoted block, or what stands between quotation marks. */
const IN_QUOTATION_MARKS =
  /"[^"]+"|“[^“”]+”|„[^„“”]+[“”]|«[^«»]+»|「[^「」]+」|(?<!\w)['‘][^'‘’]+['’](?!\w)/g;
const OMISSION = /\.{3}|…|[[<(]snip\w*[\]>)]/gi;

function rangeOf({ starts }: Words, from: number, to: number): WordRange {
  const firstFrom = (offset: number): number => {
    const index = starts.findIndex((start) => start >= offset);
    return index < 0 ? starts.length : index;
  };
  return [firstFrom(from), firstFrom(to)];
}

function rangesWhere(flags: Uint8Array, [from, to]: WordRange): WordRange[] {
  const ranges: WordRange[] = [];
  for (let index = from; index < to; index++) {
    if (!flags[index]) continue;
    const last = ranges.at(-1);
    if (last?.[1] === index) last[1]++;
    else ranges.push([index, index + 1]);
  }
  return ranges;
}

function isWhollyIn(runs: Set<number>, words: Words, [start, end]: WordRange, longest: number): boolean {
  const length = Math.min(longest, end - start);
  for (let index = start; index + length <= end; index++)
    if (!runs.has(runAt(words, index, length))) return false;
  return true;
}

/** For each word, whether it is in one of the runs of that length. */
function coveredBy(runs: Set<number>, words: Words, length: number): Uint8Array {
  const flags = new Uint8Array(words.hashes.length);
  for (let index = 0; index + length <= flags.length; index++) {
    if (runs.has(runAt(words, index, length))) flags.fill(1, index, index + length);
  }
  return flags;
}

/**
 * `isNear` says that the block is in the secret's thread, where less is needed to be sure. `layout` is `quoted` for
 * a quoted block, and `code` where quotation marks make strings.
 */
export function findEchoes(
  text: string,
  words: Words,
  { secret, saidFirst }: Sources,
  isNear: boolean,
  layout: "quoted" | "prose" | "code",
): WordRange[] {
  const whole: WordRange = [0, words.hashes.length];
  const shown = coveredBy(saidFirst, words, OWNED_RUN);
  const shared = coveredBy(secret, words, RUN).map((flag, index) => (shown[index] ? 0 : flag));
  const isNew = (range: WordRange): boolean => !isWhollyIn(saidFirst, words, range, OWNED_RUN);
  const echoesIn = (within: WordRange, kind: "quoted" | "own"): WordRange[] =>
    rangesWhere(shared, within).filter((range) => {
      const enough = ENOUGH[isNear ? "near" : "far"][kind];
      const lengths = words.starts
        .slice(...range)
        .map((start, index) => (words.ends[range[0] + index] ?? 0) - start);
      const long = lengths.filter((length) => length >= LONG_WORD).length;
      return (
        isNew(range) &&
        (lengths.length >= enough.orWords || (lengths.length >= enough.words && long >= enough.long))
      );
    });

  function echoesInQuotation(from: number, to: number): WordRange[] {
    const range = rangeOf(words, from, to);
    const sure = echoesIn(range, "quoted");
    // Between its omissions, a quotation may be too short to be known by its runs.
    const cuts = [
      from,
      ...[...text.slice(from, to).matchAll(OMISSION)].flatMap(({ index, 0: mark }) => [
        from + index,
        from + index + mark.length,
      ]),
      to,
    ];
    const pieces = cuts.flatMap((cut, index) =>
      index % 2 ? [] : [rangeOf(words, cut, cuts[index + 1] ?? to)],
    );
    const exact = pieces.filter(
      (piece) => piece[1] > piece[0] && isWhollyIn(secret, words, piece, RUN) && isNew(piece),
    );
    const size = (ranges: WordRange[]): number => ranges.reduce((sum, [start, end]) => sum + end - start, 0);
    const isEnough = sure.length > 0 || (isNear && size(exact) >= (layout === "quoted" ? 1 : 2));
    // A few words in common do not make a quotation of something else one of this.
    if (!isEnough || Math.max(size(sure), size(exact)) * 2 < size([range])) return [];
    // What little lies between the echoes was most likely only misquoted.
    return rangesWhere(shown, range).length > 0 ? [...sure, ...exact] : [range];
  }

  const marked = layout === "prose" ? [...text.matchAll(IN_QUOTATION_MARKS)] : [];
  return [
    ...echoesIn(whole, "own"),
    ...(layout === "quoted" ? echoesInQuotation(0, text.length) : []),
    ...marked.flatMap(({ index, 0: { length } }) => echoesInQuotation(index, index + length)),
  ];
}
