import type { Line } from "../lines.ts";

/** A message's words as hashes, so that case, punctuation and wrapping make no difference. */
export interface Words {
  hashes: number[];
  /** The index of each line's first word, and then the number of words. */
  starts: number[];
}

export function hashWords(lines: Line[]): Words {
  const hashes: number[] = [];
  const starts: number[] = [];
  for (const { content } of lines) {
    starts.push(hashes.length);
    let hash = 0;
    for (let index = 0; index < content.length; index++) {
      const code = content.charCodeAt(index);
      if (isWordCharacter(code)) hash = ((Math.imul(hash, 131) + (code | 32)) & 0x1fffffff) | 0x20000000;
      else if (hash !== 0) {
        hashes.push(hash);
        hash = 0;
      }
    }
    if (hash !== 0) hashes.push(hash);
  }
  starts.push(hashes.length);
  return { hashes, starts };
}

/** Accented Latin letters part words, as does the `?` that archives put in their place. */
function isWordCharacter(code: number): boolean {
  if (code < 128)
    return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57);
  return (code >= 0x370 && code < 0x2000) || (code >= 0x3040 && code < 0xd800);
}
