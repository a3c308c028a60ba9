import type { Snippet } from "../../db/model/snippets.ts";

import { scaffoldingFor } from "./complete/scaffolding.ts";
import { isTooLong } from "./limits.ts";

type Completed = Pick<Snippet, "setup" | "code" | "claims" | "program">;

function adaptedCode({ program, setup }: Completed): string {
  const { source, setupLines, codeLines, probes } = program;
  const isProbe = (index: number): boolean =>
    codeLines[index] === null && probes.some(({ programLine }) => programLine === index + 1);
  const code = source
    .split("\n")
    .filter((_, index) => index >= setupLines && !isProbe(index))
    .join("\n");
  const { imports, lines } = scaffoldingFor(code, setup);
  const scaffolding = [...(imports.length > 0 ? [`from typing import ${imports.join(", ")}`] : []), ...lines];
  return scaffolding.length > 0 ? `${scaffolding.join("\n")}\n\n${code}` : code;
}

/** The set-up has taken over any future import, which must come first. */
function writtenCode({ setup, code }: Completed): string {
  return `${setup ? code.replace(/^from __future__ import (?:\([^)]*\)|.*)/gm, "pass") : code}\n`;
}

/**
 * Set-up and code with no probes, as a person would copy it. Idioms are adapted, so that it checks as it did
 * here, unless the author claims a value: a class that was renamed would print differently.
 */
export function completeProgram(snippet: Completed): string {
  const claimsValue = snippet.claims.some(({ expects }) => expects === "value");
  return (
    (snippet.setup && `${snippet.setup}\n\n`) +
    (claimsValue || isTooLong(snippet.code) ? writtenCode(snippet) : adaptedCode(snippet))
  );
}
