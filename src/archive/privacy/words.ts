/** A text's words, as parallel arrays: every block of a store passes through here when a post is hidden. */
export interface Words {
  starts: number[];
  ends: number[];
  hashes: number[];
}

const FIRST_IDEOGRAPH = 0x2e80;
const OTHER_LETTER = /[\p{L}\p{N}]/u;
/** Small enough for the engine to keep unboxed. */
const HASH_MASK = 0x3fffffff;

/** In lower case, or 0 for what is no letter or digit. */
function letterAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= 128) {
    const character = text.charAt(index);
    return OTHER_LETTER.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
  }
  const lower = code | 32;
  return lower >= 97 && lower <= 122 ? lower : code >= 48 && code <= 57 ? code : 0;
}

/** Case, punctuation, markup and line breaks do not count. An ideograph is a word by itself. */
export function readWords(text: string): Words {
  const words: Words = { starts: [], ends: [], hashes: [] };
  for (let index = 0; index < text.length;) {
    let letter = letterAt(text, index++);
    if (letter === 0) continue;
    words.starts.push(index - 1);
    let hash = letter;
    const standsAlone = letter >= FIRST_IDEOGRAPH;
    while (
      !standsAlone &&
      index < text.length &&
      (letter = letterAt(text, index)) > 0 &&
      letter < FIRST_IDEOGRAPH
    ) {
      hash = mix(hash, letter);
      index++;
    }
    words.ends.push(index);
    words.hashes.push(hash);
  }
  return words;
}

function mix(hash: number, next: number): number {
  const product = Math.imul(hash, 0x9e3779b1) + next;
  return (product ^ (product >>> 15)) & HASH_MASK;
}

/** Stands for the words from `start` on. */
export function runAt({ hashes }: Words, start: number, length: number): number {
  let hash = length;
  for (let index = start; index < start + length; index++) hash = mix(hash, hashes[index] as number);
  return hash;
}

/** Every run of so many words, in order. */
export function runsOf(words: Words, length: number): number[] {
  return words.hashes.slice(length - 1).map((_, start) => runAt(words, start, length));
}
