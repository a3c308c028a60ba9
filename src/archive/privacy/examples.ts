import type { Example, Result } from "../../../db/model/results.ts";

const REASON = "Part of its set-up came from a message that is not published.";

/** What the checkers said goes too: their messages name the set-up's keys and types. */
export function withoutSetup(example: Example): Example {
  const { code, program, results } = example;
  return {
    ...example,
    setup: `# ${REASON}`,
    supplied: [],
    undefinedNames: [],
    program: {
      ...program,
      source: code,
      codeLines: code.split("\n").map((_, index) => index + 1),
      probes: [],
      setupLines: 0,
      adaptedLines: [],
      guessedNames: [],
      files: [],
    },
    results: results.map(({ checker, version, settings, era, outcomes }): Result => ({
      checker,
      version,
      settings,
      era,
      verdict: "incomplete",
      reason: REASON,
      diagnostics: [],
      reveals: [],
      outcomes: outcomes.map(() => "unknown"),
    })),
  };
}

/** Without the claims and settings that were read from some blocks of its post. */
export function withoutWhatStoodIn(example: Example, isGone: (block: number) => boolean): Example {
  const { claims, program, results } = example;
  const stays = (_: unknown, index: number): boolean => !isGone(claims[index]?.block ?? example.block);
  return {
    ...example,
    claims: claims.filter(stays),
    program: {
      ...program,
      settings: program.settings.filter(({ block }) => !isGone(block ?? example.block)),
    },
    results: results.map((result) => ({ ...result, outcomes: result.outcomes.filter(stays) })),
  };
}
