import type { Snippet } from "../../db/types/snippets.ts";

/** Set-up and code with no probes, as a person would copy it. */
export function completeProgram({ setup, code }: Snippet): string {
  return setup ? `${setup}\n\n${code}\n` : `${code}\n`;
}
