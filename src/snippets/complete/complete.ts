import type { Claim, Snippet, SuppliedName } from "../../../db/model/snippets.ts";
import type { Statement } from "../../parse/python/outline.ts";
import { joinTokens } from "../../parse/python/tokens.ts";
import type { Restored } from "../restore/restore.ts";
import type { Edit } from "./edits.ts";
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

const linesOf = ({ line, lastLine }: Statement): number[] =>
  Array.from({ length: lastLine - line + 1 }, (_, index) => line + index);

const blankOut = ({ start, end, line, lastLine }: Statement): Edit => ({
  start,
  end,
  text: `pass${"\n".repeat(lastLine - line)}`,
});

function chooseProbes({ module }: Source, { borrowings }: Needs, claimed: Probe[]): Probe[] {
  const keyOf = ({ line, tokens }: Probe): string => `${line} ${joinTokens(tokens)}`;
  const asked = new Set(claimed.map(keyOf));
  return [...claimed, ...probeBranches(module, borrowings).filter((probe) => !asked.has(keyOf(probe)))];
}

function keepTestable(source: Source, { borrowings }: Needs): Claim[] {
  const isReproducible = (): boolean =>
    !borrowings.some(({ definition }) => mayHaveChanged(definition, source));
  const claimsValue = source.claims.some(({ expects }) => expects === "value");
  return !claimsValue || isReproducible()
    ? source.claims
    : source.claims.filter(({ expects }) => expects !== "value");
}

/** Supplies what a snippet takes for granted, and makes the program that checkers are given. */
export function complete(source: Source, { problem, printed }: Restored, claimed: Probe[]): Completion {
  const { module } = source;
  const needs = findNeeds(source);
  const defined = new Set([
    ...needs.standard,
    ...needs.conventions.keys(),
    ...needs.borrowings.map(({ name }) => name),
  ]);
  const adaptation = problem ? NO_ADAPTATION : adaptIdioms(source, defined, printed !== null);
  // A future import must come first, so it moves above any set-up.
  const futures = defined.size + adaptation.edits.length > 0 ? module.body.filter(isFutureImport) : [];
  const edits = [...adaptation.edits, ...futures.map(blankOut)];
  const body = buildBody(
    module,
    { ...adaptation, edits },
    problem ? [] : chooseProbes(source, needs, claimed),
  );
  const setupFor = (audience: Audience, notes = ""): string => {
    const parts = [
      ...futures.map(({ tokens }) => joinTokens(tokens)),
      spellSetup(needs, body.source, audience),
      notes,
    ];
    return parts.filter(Boolean).join("\n\n");
  };
  const hasStarImport = module.occurrences.some(({ token }) => token.text === "*");
  const guesses = needs.borrowings.filter(({ definition }) => isGuess(definition, source));
  return {
    claims: keepTestable(source, needs),
    setup: setupFor("people", adaptation.notes.map((note) => `# ${note}`).join("\n")),
    supplied: listSupplied(needs, adaptation),
    undefinedNames: hasStarImport || problem ? [] : [...needs.undefinedNames],
    program: {
      ...prependSetup(setupFor("checkers"), body),
      adaptedLines: [...new Set(adaptation.muted.flatMap(linesOf))],
      guessedNames: guesses.map(({ name }) => name),
      syntaxError: problem,
      fileName: null,
      files: [],
      settings: [],
    },
  };
}
