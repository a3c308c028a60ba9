import { groupBy } from "../../../db/model/groups.ts";
import { only, revealsOf, squeeze, statementAt } from "./lines.ts";
import { isForeign, linesFitting } from "./message-fit.ts";
import { changesSubject, neighboursOf, subjectOf } from "./nearby.ts";
import { type Found, NO_LINE, type Post, type Shown } from "./post.ts";

type Printed = Post["printed"][number];
type Place = Pick<Found, "shown" | "line" | "whole">;

const isSameFile = (one: string, other: string): boolean =>
  `/${one}`.endsWith(`/${other}`) || `/${other}`.endsWith(`/${one}`);

const isNamed = (file: string | null | undefined, { fileName }: Shown): boolean =>
  Boolean(file && fileName && isSameFile(file.replaceAll("\\", "/"), fileName));

/** The share of the longer text that both have at their start or their end. */
function likeness(one: string, other: string): number {
  const shortest = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < shortest && one[start] === other[start]) start++;
  while (start + end < shortest && one.at(-1 - end) === other.at(-1 - end)) end++;
  return (start + end) / Math.max(one.length, other.length);
}

/** A line that was touched up before it was posted must be this like it, or half as much with a neighbour to vouch for it. */
const LIKE_ENOUGH = 0.75;
/** Blank lines and headers come and go as code is pasted. */
const SHIFTS = [0, 1, -1, 2, -2];

/** The lines that have code, without their comments and spaces. */
const codeIn = (lines: Iterable<[number, string]>): { line: number; code: string }[] =>
  [...lines]
    .map(([line, text]) => ({ line, code: squeeze(text.replace(/(?:^|\s)#.*/, "")) }))
    .filter(({ code }) => code);

/** A diagnostic that shows its line of code is about the snippet that has that line, whatever its number. */
function placeByFrame(
  { shown: all }: Post,
  { frame, line: number, block, file }: Printed,
): Place | undefined {
  const framed = codeIn(frame);
  const marked = framed.findIndex(({ line }) => line === number);
  const wanted = framed[marked]?.code ?? "";
  const places = all.flatMap((shown) => {
    const lines = codeIn(shown.module.source.split("\n").map((text, index) => [index + 1, text]));
    return lines.flatMap(({ line, code }, index) => {
      const like = likeness(code, wanted);
      if (like < LIKE_ENOUGH / 2) return [];
      const agreeing = framed.filter((each, at) => each.code === lines[index + at - marked]?.code).length;
      const nearness = shown.block <= block ? 1 / (block - shown.block + 1) : block - shown.block;
      const ranks = [like, agreeing, Number(line === number), Number(isNamed(file, shown)), nearness];
      return like >= LIKE_ENOUGH || agreeing > 0 ? [{ shown, line, whole: false, ranks }] : [];
    });
  });
  const [best, second] = places.sort(
    (a, b) => a.ranks.map((rank, at) => (b.ranks[at] ?? 0) - rank).find(Boolean) ?? 0,
  );
  return best?.ranks.join() === second?.ranks.join() ? undefined : best;
}

function snippetFor(post: Post, { block, file, command, text }: Printed): Shown | undefined {
  const named = post.shown.filter((shown) => isNamed(file ?? only(command?.files ?? []), shown));
  if (named.length > 0) return named.findLast((shown) => shown.block <= block) ?? named[0];
  const sentence = post.sentences.find(
    (each) => each.block === block && each.text.includes(text.slice(0, 30)),
  );
  if (sentence && /:$|following/.test(sentence.text)) return subjectOf(post, sentence);
  const [before, after] = neighboursOf(post, block);
  const since = post.sentences.filter((each) => before && each.block > before.block && each.block <= block);
  const shown = since.some(changesSubject) ? undefined : (before ?? after);
  return shown?.fileName && file && post.shown.length > 1 ? undefined : shown;
}

/** Line numbers are believed only if all of one run's fit the code, as they are or all shifted alike. */
function placeByNumbers(shown: Shown, run: Printed[]): (Place | undefined)[] {
  const { module } = shown;
  const fits = run.map(({ expects, message }) =>
    expects === "type" ? revealsOf(module).map(({ line }) => line) : linesFitting(module, message),
  );
  const isFit = (line: number | null, index: number): boolean => {
    const statement = line === null ? undefined : statementAt(module, line);
    return statement !== undefined && (fits[index]?.includes(statement.line) ?? true);
  };
  const shift = SHIFTS.slice(0, fits.some(Boolean) ? undefined : 1).find((lines) =>
    run.every(({ line }, index) => isFit(line && line + lines, index)),
  );
  const reveals = run.filter(({ expects }) => expects === "type");
  return run.map((printed, index) => {
    if (printed.expects === "error" && isForeign(module, printed.message)) return undefined;
    const [line, lines = []] = [printed.line ?? 0, fits[index]];
    if (shift !== undefined || (fits[index] && isFit(line, index)))
      return { shown, line: line + (shift ?? 0), whole: false };
    if (printed.expects === "type")
      return lines.length === reveals.length
        ? { shown, line: lines[reveals.indexOf(printed)] ?? 1, whole: false }
        : undefined;
    // Nothing ties it to a line. It may stand for its run, unless that was of a far longer file.
    if (!lines[0] && (run.length > 1 || line > 2 * module.source.split("\n").length)) return undefined;
    return { shown, line: lines.at(-1) ?? NO_LINE, whole: true };
  });
}

/** The snippet and the line that each pasted diagnostic is about, where that can be told. */
export function placePrinted(post: Post): Map<Printed, Place | undefined> {
  const isFramed = ({ frame, line }: Printed): boolean => frame.has(line ?? 0);
  const places = new Map(
    post.printed.filter(isFramed).map((printed) => [printed, placeByFrame(post, printed)]),
  );
  const rest = post.printed.filter((printed) => !isFramed(printed));
  for (const [shown, own] of groupBy(rest, (printed) => snippetFor(post, printed))) {
    if (!shown) continue;
    for (const run of groupBy(own, ({ block, checker, file }) => `${block} ${checker} ${file}`).values())
      placeByNumbers(shown, run).forEach((place, index) => places.set(run[index] as Printed, place));
  }
  return places;
}
