import type { Snippet } from "../../../db/model/snippets.ts";

/**
 * Finds the snippet's claimed values in a program, by line. Set-up and edits move lines, so a claim goes with
 * the words of its own line, counted from the end, since set-up comes first. An edited line claims nothing.
 */
export function locateValueClaims(
  { code, claims }: Pick<Snippet, "code" | "claims">,
  source: string,
): Record<number, string> {
  const [own, lines] = [code, source].map((text) => text.split("\n").map((line) => line.trim())) as [
    string[],
    string[],
  ];
  const located: Record<number, string> = {};
  for (const { expects, expected, line } of claims) {
    if (expects !== "value" || expected === null) continue;
    const words = own[line - 1];
    const repeatsAfter = own.slice(line).filter((later) => later === words).length;
    const found = lines.flatMap((text, index) => (text === words ? [index + 1] : [])).at(-1 - repeatsAfter);
    if (found) located[found] = expected;
  }
  return located;
}
