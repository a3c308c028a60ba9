const MINOR_WORDS = new Set(
  "a an and as at but by for from in into nor of on or per the to via vs with without".split(" "),
);

/** Capitalises a heading's plain words, and leaves alone code and whatever looks like it. */
export function titleCase(heading: string): string {
  return heading
    .replace(/[.:]$/, "")
    .replace(/`[^`]*`|(?<=^|[ (“"])[a-z]+(?:['’-][a-z]+)*(?=$|[ ,;:?)”"])/g, (word: string, at: number) =>
      at > 0 && MINOR_WORDS.has(word) ? word : word.charAt(0).toUpperCase() + word.slice(1),
    );
}
