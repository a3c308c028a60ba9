import { groupBy } from "../../db/model/groups.ts";
import type { Example, Result } from "../../db/model/results.ts";
import { normaliseType } from "../parse/python/type-text.ts";
import { isInUntypedFunction } from "../snippets/reading/settings.ts";
import { checkerOf, currentRelease } from "./checkers/index.ts";
import { differ, linesWith, revealedType, revealsThatDiffer, statementFinder } from "./differences.ts";
import { isCheckerId, listCheckers } from "./names.ts";
import { typesDiffer } from "./same-type.ts";

export interface Disagreement {
  /** The main difference: "line 7: mypy and ty report an error; Pyright does not". */
  text: string;
  line: number;
  /** Higher for what someone who works on typing would sooner read. */
  interest: number;
}

type Compared = Pick<Example, "code" | "claims" | "results" | "program">;

interface Difference {
  line: number;
  words: string;
  /** How many checkers are on the smaller side. */
  dissenters: number;
  /** They see the same thing, and only grade or widen it differently. */
  isSlight: boolean;
}

const ANNOTATION =
  /->|# type:|\btyping\b|\bTypeVar\b|\bTypedDict\b|^\s*[\w.]+: ?[A-Za-z][\w.]*(?:$| *[[=|#])|\bdef .*\w: ?[A-Za-z].*\)/m;
/** What today's checkers keep behind a switch for experimental features. */
const EXPERIMENTAL = /\bTypedDict\[\s*\{/;
const LONGEST_TYPE = 60;
const READ_AT_A_GLANCE = 25;

const verb = (results: Result[], one: string, several: string): string =>
  `${listCheckers(results)} ${results.length === 1 ? one : several}`;

function turnsOn(setting: string, { checker }: Result): boolean {
  const release = isCheckerId(checker) && currentRelease(checker);
  const own = release && checkerOf(release).ownSettings?.({ release, options: [], libraries: null });
  return !!own && own.some((name) => name === setting);
}

/** Today's results that had all they needed, and ran as their checker does for anyone. */
function opinionsOn({ code, results, program }: Compared): Result[] {
  return results.filter(
    (result) =>
      result.era === "now" &&
      (result.verdict === "clean" || result.verdict === "errors" || result.verdict === "syntax") &&
      !program.settings.some(({ checker }) => checker === result.checker) &&
      !(EXPERIMENTAL.test(code) && turnsOn("experimental-features", result)),
  );
}

function parsingDifferences(opinions: Result[]): Difference[] {
  const unparsed = opinions.filter(({ verdict }) => verdict === "syntax");
  const parsed = opinions.filter((result) => !unparsed.includes(result));
  if (!unparsed[0] || !parsed[0]) return [];
  const words = `${listCheckers(unparsed)} cannot parse it; ${listCheckers(parsed)} can`;
  return [{ line: linesWith("error", unparsed[0])[0] ?? 1, words, dissenters: 1, isSlight: true }];
}

function errorDifferences({ code }: Compared, opinions: Result[]): Difference[] {
  const statementAt = statementFinder(code);
  const placeOf = (line: number) => statementAt(line)?.line ?? line;
  const lines = opinions.flatMap((result) => linesWith("error", result));
  return [...groupBy(lines, placeOf)].flatMap(([place, [line = place]]) => {
    const having = (severity: "error" | "warning") =>
      opinions.filter((result) => linesWith(severity, result).some((at) => placeOf(at) === place));
    const reporting = having("error");
    const warning = having("warning").filter((result) => !reporting.includes(result));
    const silent = opinions.filter((result) => !reporting.includes(result) && !warning.includes(result));
    const isOfOurMaking =
      reporting.every((result) => turnsOn("untyped-functions", result)) &&
      isInUntypedFunction(statementAt(line));
    if (reporting.length === opinions.length || isOfOurMaking) return [];
    const words = [
      verb(reporting, "reports an error", "report an error"),
      ...(warning.length > 0 ? [verb(warning, "only warns", "only warn")] : []),
      ...(silent.length > 0
        ? [
            warning.length > 0
              ? verb(silent, "says nothing", "say nothing")
              : verb(silent, "does not", "do not"),
          ]
        : []),
    ].join("; ");
    const dissenters = Math.min(reporting.length, opinions.length - reporting.length);
    return [{ line, words, dissenters, isSlight: silent.length === 0 }];
  });
}

function typeDifferences(opinions: Result[]): Difference[] {
  const probes = opinions.flatMap((one) => opinions.flatMap((other) => revealsThatDiffer(one, other)));
  return [...new Map(probes.map((probe) => [`${probe.line} ${probe.expression}`, probe])).values()].map(
    ({ line, expression }) => {
      const sides: { type: string; results: Result[] }[] = [];
      for (const result of opinions) {
        const type = revealedType(result, line, expression);
        // A type that cannot be compared differs from none, not even from a name that nothing has. It takes no side.
        if (!type || !typesDiffer(type, "NoSuchType")) continue;
        const side = sides.find((known) => !typesDiffer(known.type, type));
        if (side) side.results.push(result);
        else sides.push({ type, results: [result] });
      }
      const short = (text: string) => (text.length > LONGEST_TYPE ? `${text.slice(0, LONGEST_TYPE)}…` : text);
      const views = sides.map(
        ({ type, results }) => `\`${short(normaliseType(type))}\` to ${listCheckers(results)}`,
      );
      const sizes = sides.map(({ results }) => results.length);
      return {
        line,
        words: `\`${short(expression)}\` is ${views.join("; ")}`,
        dissenters: sizes.reduce((sum, size) => sum + size, 0) - Math.max(...sizes),
        isSlight: sides.some(({ type }) => /\b(?:Literal|Unknown)\b/.test(type)),
      };
    },
  );
}

/** Where today's checkers differ, leaving out what comes from Typelore's set-up or from one checker's settings. */
export function findDisagreement(example: Compared): Disagreement | null {
  const { code, claims, program } = example;
  const opinions = program.syntaxError ? [] : opinionsOn(example);
  if (!opinions.some((one, index) => opinions.slice(index + 1).some((other) => differ(code, one, other))))
    return null;
  const parsed = opinions.filter(({ verdict }) => verdict !== "syntax");
  const differences = [
    ...parsingDifferences(opinions),
    ...typeDifferences(parsed),
    ...errorDifferences(example, parsed),
  ]
    .filter(({ line }) => !program.adaptedLines.includes(line))
    .map((difference) => {
      const isClaimed = claims.some(({ line }) => line === difference.line);
      return {
        ...difference,
        weight: (difference.isSlight ? 0 : 4) + (isClaimed ? 3 : 0) + 2 * Math.min(2, difference.dissenters),
      };
    });
  const [best] = differences.sort((a, b) => b.weight - a.weight || a.line - b.line);
  if (!best) return null;
  const more = new Set(differences.map(({ line }) => line)).size - 1;
  const isProposed = claims.some(({ hypothetical }) => hypothetical);
  return {
    line: best.line,
    text: `line ${best.line}: ${best.words}${more > 0 ? ` (and ${more} more ${more === 1 ? "line" : "lines"})` : ""}`,
    interest:
      best.weight +
      (ANNOTATION.test(code) ? 30 : 0) +
      (code.split("\n").length <= READ_AT_A_GLANCE ? 1 : 0) -
      (isProposed ? 5 : 0),
  };
}
