import { groupBy } from "../../../db/model/groups.ts";
import { only, revealsOf, squeeze, statementAt } from "./lines.ts";
import { linesFitting } from "./message-fit.ts";
import { changesSubject, neighboursOf, subjectOf } from "./nearby.ts";
import { type Found, NO_LINE, type Post, type Shown } from "./post.ts";

type Printed = Post["printed"][number];
type Place = Pick<Found, "shown" | "line" | "whole">;

const isSameFile = (one: string, other: string): boolean =>
  `/${one}`.endsWith(`/${other}`) || `/${other}`.endsWith(`/${one}`);

const isNamed = (file: string | null | undefined, { fileName }: Shown): boolean =>
  Boolean(file && fileName && isSameFile(file.replaceAll("\\", "/"), fileName));

const SHARED_START = 8;

const codeOf = (line = ""): string => squeeze(line.replace(/(?:^|\s)#.*/, ""));

/** A diagnostic that shows its line of code is about the snippet that has that line, whatever its number. */
function placeByFrame({ shown: all }: Post, { frame, line, block, file }: Printed): Place | undefined {
  const number = line ?? 0;
  const wanted = codeOf(frame.get(number));
  const places = all.flatMap((shown) => {
    const lines = shown.module.source.split("\n").map(codeOf);
    return lines.flatMap((code, index) => {
      if (!code || code.slice(0, SHARED_START) !== wanted.slice(0, SHARED_START)) return [];
      const agreeing = [...frame].filter(([at, text]) => codeOf(text) === lines[at + index - number]).length;
      // A line that was touched up before it was posted is known by its neighbours.
      if (
        code !== wanted &&
        ![...frame].some(([at, text]) => codeOf(text) && codeOf(text) === lines[at + index - number])
      )
        return [];
      const nearness = shown.block <= block ? 1 / (block - shown.block + 1) : block - shown.block;
      const ranks = [
        Number(code === wanted),
        agreeing,
        Number(index + 1 === number),
        Number(isNamed(file, shown)),
        nearness,
      ];
      return [{ shown, line: index + 1, whole: false, ranks }];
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

/** Line numbers are believed only if all of one run's fit the code, which may have gained a first line. */
function placeByNumbers(shown: Shown, run: Printed[]): (Place | undefined)[] {
  const { module } = shown;
  const fits = run.map(({ expects, message }) =>
    expects === "type" ? revealsOf(module).map(({ line }) => line) : linesFitting(module, message),
  );
  const isFit = (line: number | null, index: number): boolean => {
    const statement = line === null ? undefined : statementAt(module, line);
    return statement !== undefined && (fits[index]?.includes(statement.line) ?? true);
  };
  const shift = (module.source.startsWith("#") ? [0, 1] : [0]).find((lines) =>
    run.every(({ line }, index) => isFit(line && line + lines, index)),
  );
  const reveals = run.filter(({ expects }) => expects === "type");
  return run.map((printed, index) => {
    const [line, lines = []] = [printed.line ?? 0, fits[index]];
    if (shift !== undefined || (fits[index] && isFit(line, index)))
      return { shown, line: line + (shift ?? 0), whole: false };
    if (printed.expects === "type")
      return lines.length === reveals.length
        ? { shown, line: lines[reveals.indexOf(printed)] ?? 1, whole: false }
        : undefined;
    // With none of this code's names, and a line far past its end, it is about other code.
    if (!lines[0] && line > 2 * module.source.split("\n").length) return undefined;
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
