import { proposalId } from "../../../db/ids.ts";

export interface PepNumber {
  number: number;
  /** Where in the text the mention starts and ends. */
  start: number;
  end: number;
}

/** `PEP 589`, `PEP-589`, `pep-0589`, `PEP589`, `PEP #589` and `:pep:` roles; pipermail makes a no-break space `?`. */
const MENTION =
  /(?<![A-Za-z0-9])(peps?)(?:\.python\.org\/|:`(?:[^`<\n]{0,80}<)?|(?:[\s_#?‑–-]|%20){0,3})(\d{1,4})(?![0-9A-Za-z]|\.\d)/gi;
/** The further numbers of "PEPs 655 and 705" or "PEP 482/483/484". */
const NEXT_NUMBER =
  /(?:\s{0,3}[/&+]\s{0,3}|,?\s{1,3}(?:and|or|vs\.?|versus)\s{1,3}|,\s{1,3})(\d{1,4})(?![0-9A-Za-z%]|[.,]\d|-[a-z])/y;
/** "PEP 484, 100 times" goes on to something else. */
const COUNTED = /^\s(?:times|lines|years|days|people|users|messages|emails|posts|bytes|tests|more|other)\b/;
/** Drafts are numbered so until an editor gives them a number. */
const PLACEHOLDERS = new Set([0, 999, 9999]);

export function pepId(number: number): string {
  return proposalId(number, "");
}

/** Every PEP that a text names by number, in any spelling or address. */
export function findPepNumbers(text: string): PepNumber[] {
  const found: PepNumber[] = [];
  for (const match of text.matchAll(MENTION)) {
    const [whole, word = "", digits = ""] = match;
    let end = match.index + whole.length;
    // The pep8 and pep257 tools are not the PEPs that they are named after.
    if (/^pep(?:8|257)$/.test(whole)) continue;
    found.push({ number: Number(digits), start: match.index, end });
    for (;;) {
      NEXT_NUMBER.lastIndex = end;
      const next = NEXT_NUMBER.exec(text);
      const number = Number(next?.[1]);
      if (!next || COUNTED.test(text.slice(NEXT_NUMBER.lastIndex, NEXT_NUMBER.lastIndex + 12))) break;
      const looksLikePep = number >= 200 && (number < 1000 || number >= 3000);
      if (!looksLikePep && (word.length === 3 || number >= 1000)) break;
      found.push({ number, start: end, end: (end = NEXT_NUMBER.lastIndex) });
    }
  }
  return found.filter(({ number }) => !PLACEHOLDERS.has(number));
}
