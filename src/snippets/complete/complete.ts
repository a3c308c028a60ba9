import type { Snippet, SuppliedName } from "../../../db/types/snippets.ts";
import type { Statement } from "../../python/outline.ts";
import { joinTokens } from "../../python/tokens.ts";
import type { Restored } from "../restore/restore.ts";
import { type Adaptation, adaptIdioms, NO_ADAPTATION } from "./idioms.ts";
import { isGuess, type Source } from "./library.ts";
import { findNeeds, type Needs } from "./needs.ts";
import { type Probe, probeBranches } from "./probes.ts";
import { buildBody, prependSetup } from "./program.ts";
import { mayHaveChanged } from "./state.ts";
import { type Audience, spellSetup } from "./setup.ts";

export type Completion = Pick<Snippet, "claims" | "setup" | "supplied" | "undefinedNames" | "program">;

function listSupplied({ standard, conventions, borrowings }: Needs, { names }: Adaptation): SuppliedName[] {
  const supplied = (how: SuppliedName["how"], all: Iterable<string>): SuppliedName[] =>
    [...all].map((name) => ({ name, how, snippetId: null }));
  const borrowed = borrowings.map(({ definition: { name, source } }) => ({
    name,
    how: "definition" as const,
    snippetId: source.id,
  }));
  return [
    ...supplied("import", standard),
    ...supplied("convention", conventions.keys()),
    ...borrowed,
    ...supplied("idiom", names),
  ];
}

const isFutureImport = ({ tokens }: Statement): boolean =>
  tokens[0]?.text === "from" && tokens[1]?.text === "__future__";

/** Supplies what a snippet takes for granted, and makes the program that checkers are given. */
export function complete(source: Source, { problem, printed }: Restored, claimed: Probe[]): Completion {
  const { module } = source;
  const needs = findNeeds(source);
  const defined = new Set([
    ...needs.standard,
    ...needs.conventions.keys(),
    ...needs.borrowings.map(({ name }) => name),
  ]);
  const adaptation = problem ? NO_ADAPTATION : adaptIdioms(module, defined, printed !== null);
  const isClaimed = ({ line, tokens }: Probe): boolean =>
    claimed.some((other) => other.line === line && joinTokens(other.tokens) === joinTokens(tokens));
  const probes = problem
    ? []
    : [...claimed, ...probeBranches(module, needs.borrowings).filter((probe) => !isClaimed(probe))];
  // A future import must come first, so it moves above the set-up.
  const futures = defined.size + adaptation.edits.length > 0 ? module.body.filter(isFutureImport) : [];
  const removals = futures.map(({ start, end, line, lastLine }) => ({
    start,
    end,
    text: `pass${"\n".repeat(lastLine - line)}`,
  }));
  const body = buildBody(module, { ...adaptation, edits: [...adaptation.edits, ...removals] }, probes);
  const setupFor = (audience: Audience, notes: string[]): string =>
    [
      ...futures.map(({ tokens }) => joinTokens(tokens)),
      spellSetup(needs, body.source, audience),
      notes.map((note) => `# ${note}`).join("\n"),
    ]
      .filter(Boolean)
      .join("\n\n");
  const linesOf = ({ line, lastLine }: Statement): number[] =>
    Array.from({ length: lastLine - line + 1 }, (_, index) => line + index);
  const hasStarImport = module.occurrences.some(({ token }) => token.text === "*");
  const isReproducible =
    !source.claims.some(({ expects }) => expects === "value") ||
    !needs.borrowings.some(({ definition }) => mayHaveChanged(definition, source));
  return {
    claims: source.claims.filter(({ expects }) => isReproducible || expects !== "value"),
    setup: setupFor("people", adaptation.notes),
    supplied: listSupplied(needs, adaptation),
    undefinedNames: hasStarImport || problem ? [] : [...needs.undefinedNames],
    program: {
      ...prependSetup(setupFor("checkers", []), body),
      adaptedLines: [...new Set(adaptation.muted.flatMap(linesOf))],
      guessedNames: needs.borrowings
        .filter(({ definition }) => isGuess(definition, source))
        .map(({ name }) => name),
      syntaxError: problem,
    },
  };
}
