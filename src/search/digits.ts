/**
 * Lists of whole numbers as text, in under half the room that JSON takes. A number is any leading digits, then one
 * final digit. No digit needs escaping, and none could be taken for part of an address or a tag.
 */
const FINAL = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
const LEADING = "!#$%&'()*+,/:=>?[]^`{|}~";

const CODES = Uint8Array.from(FINAL + LEADING, (digit) => digit.charCodeAt(0));
const VALUES = new Uint8Array(128);
CODES.forEach((code, value) => (VALUES[code] = value));

/** The most that a 32-bit number takes. */
export const MOST_DIGITS = 7;

/** Puts a number's digits into the bytes, the least significant first, and gives the place after them. */
export function writeNumber(bytes: Uint8Array, start: number, number: number): number {
  let at = start;
  let rest = number;
  while (rest >= FINAL.length) {
    rest -= FINAL.length;
    bytes[at++] = CODES[FINAL.length + (rest % LEADING.length)] as number;
    rest = Math.floor(rest / LEADING.length);
  }
  bytes[at] = CODES[rest] as number;
  return at + 1;
}

export function readNumbers(digits: string): number[] {
  const numbers: number[] = [];
  for (let at = 0, number = 0, scale = 1; at < digits.length; at++) {
    const value = VALUES[digits.charCodeAt(at)] as number;
    number += value * scale;
    scale *= LEADING.length;
    if (value >= FINAL.length) continue;
    numbers.push(number);
    number = 0;
    scale = 1;
  }
  return numbers;
}
