/** Lower-case words, with marks, line breaks and Markdown's escapes gone, so that copies of a text compare equal. */
export function plainWords(text: string): string[] {
  return text.toLowerCase().match(/[a-z0-9\u00c0-\u024f\u0370-\u1fff\u3040-\ud7ff]+/g) ?? [];
}

/** Every run of `size` words. A text shorter than that is one run. */
export function shingles(text: string, size: number): string[] {
  const words = plainWords(text);
  if (words.length <= size) return words.length > 0 ? [words.join(" ")] : [];
  return words.slice(size - 1).map((_, start) => words.slice(start, start + size).join(" "));
}

/** The share of `runs` that `known` holds, from 0 to 1. */
export function shareIn(runs: readonly string[], known: ReadonlySet<string>): number {
  return runs.length === 0 ? 0 : runs.filter((run) => known.has(run)).length / runs.length;
}
