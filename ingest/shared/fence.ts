/** Source between fences longer than any run of backticks in it, so that it stays one block. */
export function fenced(source: string, label: string): string {
  const longestRun = (source.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${label}\n${source.trimEnd()}\n${fence}`;
}
