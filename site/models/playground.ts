import type { Snippet } from "../../db/model/snippets.ts";
import { completeProgram } from "../../src/snippets/runnable.ts";

/** A value that the author claims, known by the words of its line, since set-up and edits move lines. */
export interface ValueClaim {
  words: string;
  /** How many later lines of the code have the same words. */
  repeatsAfter: number;
  expected: string;
}

/** All that an example's page gives its playground. */
export interface PlaygroundInput {
  program: string;
  values: ValueClaim[];
}

export function playgroundInput(snippet: Snippet): PlaygroundInput {
  const lines = snippet.code.split("\n").map((line) => line.trim());
  const values = snippet.claims.flatMap(({ expects, expected, line }) => {
    const words = lines[line - 1] ?? "";
    const repeatsAfter = lines.slice(line).filter((later) => later === words).length;
    return expects === "value" && expected !== null ? { words, repeatsAfter, expected } : [];
  });
  return { program: completeProgram(snippet), values };
}
