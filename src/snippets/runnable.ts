import type { Snippet } from "../../db/types/snippets.ts";

/** Set-up and code with no probes, as a person would copy it. Idioms are adapted, so it checks as it did here. */
export function completeProgram({ setup, program }: Pick<Snippet, "setup" | "program">): string {
  const added = program.probes
    .map(({ programLine }) => programLine - 1)
    .filter((index) => program.codeLines[index] === null);
  const code = program.source
    .split("\n")
    .filter((_, index) => index >= program.setupLines && !added.includes(index));
  return (setup && `${setup}\n\n`) + code.join("\n");
}
