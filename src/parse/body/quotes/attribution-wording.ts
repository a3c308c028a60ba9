import { MONTH_NAMES } from "../../../../db/model/months.ts";
import type { Introduction } from "../lines.ts";
import { cleanName, withoutAddresses } from "./names.ts";

/** Archives that keep only ASCII leave `?` for each other letter. */
export const VERB = new RegExp(
  String.raw`(?<=^|[\s>,)?])(?:wrote|writes|said|says|schrieb|schreibt|(?:Folgendes )?geschrieben|a [é?]{1,2}crit|escribi[ó?]{1,2}|va escriure|` +
    String.raw`ha scritto|scrisse|escreveu|schreef|het volgende geschreven|skrev(?: f[ø?]lgende)?|skriver|kirjoitti|` +
    String.raw`napisa[ł?]{1,2}(?:a|\(a\))?|pisze|napsal(?:a|\(a\))?|[í?]rta|a scris|yazd[ı?]|έγραψε|написал(?:а|\(а\))?|пишет|` +
    String.raw`\?{4,})(?=[\s:?,.|]|$)`,
  "i",
);
export const OPENER =
  /^[?\s]{0,8}(?:On|At|Am|Le|El|Il|Em|No dia|Op|Den|På|W dniu|Dnia|Dne|Στις|În|В|In article|In (?:a )?message|Quoting)[\s?]/;
export const DATE = /\d[:.]\d\d\b.*\d|\b(?:19|20)\d\d\b|\d[/.-]\d\d?[/.-]\d|\d:\d\d/;
const TIME = /\d:\d\d|\d[/.-]\d\d?[/.-]\d\d/;
export const ADDRESS = /\w(?:@|\(a\)| at | <at> )[\w-]+\.\w/;
const AFTER_DATE =
  /^(?:[\s,?)]*(?:[AaPp]\.?[Mm]\b\.?|Uhr|h\b|[A-Z]{2,3}T\b|UTC|\([A-Z]{3,5}\)|г\.|uur))*(?:\s(?:hat|heeft|пользователь|użytkownik|u\?ytkownik|ο\/η))?/;
const MONTH = new RegExp(`^(?:\\w+day,? )?(?:${MONTH_NAMES.join("|")}) $`);
/** Chinese, Japanese and Korean put the verb last, with no space before it. */
const EASTERN_VERB = /\s*(?:写道|寫道|のメール|のメッセージ|(?:さん)?[はが]書きました|님이 작성)[:：]$/;
const EASTERN_DATE =
  /(?:^在|[于於])?\s?\d{4}\s?[年년./-].*\d:\d\d(?::\d\d)?(?: ?(?:GMT|UTC)?[+-][\d:]+)?[,，、]?|^在.*?\d{4}[^，,]*[，,]/;
export const LONGEST = 300;

/** A quick test that every attribution passes. */
export const MAY_NAME = new RegExp(
  `${VERB.source}|${ADDRESS.source}|${TIME.source}|${EASTERN_VERB.source}|^Quoting `,
  "i",
);

/** What a line such as "On 3 May, Ada wrote:" says, or null if it is not one. */
export function readAttribution(text: string): Introduction | null {
  if (text.length > LONGEST) return null;
  if (EASTERN_VERB.test(text) || (/^\d{4}[年년]/.test(text) && ADDRESS.test(text))) {
    const name = cleanName(text.replace(EASTERN_VERB, "").replace(EASTERN_DATE, " "));
    return { name, style: DATE.test(text) || ADDRESS.test(text) ? "dated" : "casual" };
  }
  const verb = VERB.exec(text);
  const [hasDate, hasAddress, hasColon] = [DATE.test(text), ADDRESS.test(text), text.endsWith(":")];
  const startsWithDate = hasDate && (OPENER.test(text) || /^(?:\p{L}{2,4}\.?,? )?\d/u.test(text));
  const endsWithVerb = verb !== null && /^[\s?:.]*$/.test(text.slice(verb.index + verb[0].length));
  if (!verb && !hasColon && !(hasAddress && startsWithDate)) return null;
  const name = nameIn(text);
  const isDated = verb
    ? (hasColon || endsWithVerb) &&
      ((startsWithDate && (hasAddress || TIME.test(text) || endsWithVerb)) ||
        ((hasAddress || TIME.test(text)) && isNameLike(name)))
    : hasAddress && startsWithDate && /[>:]$/.test(text);
  if (isDated) return { name, style: "dated" };
  const isCasual = verb
    ? endsWithVerb
    : hasColon && (hasAddress || TIME.test(text) || text.startsWith("Quoting "));
  return isCasual && isNameLike(name) && (name !== null || hasAddress) ? { name, style: "casual" } : null;
}

export function isNameLike(name: string | null): boolean {
  if (name === null) return true;
  const words = name.split(" ");
  if (/^(?:As|The|And|But|So|This|That|It|In|PEP|Then|When|Like|What)$/.test(words[0] ?? "")) return false;
  return (
    words.length === 1 ||
    words.every((word) => /^(?:[^a-z]|(?:van|von|de[nlr]?|da|di|la|v\.)$)/.test(word)) ||
    (words.length === 2 && /^[a-z]+ [a-z]+$/.test(name))
  );
}

function nameIn(text: string): string | null {
  let rest = withoutAddresses(text).replace(
    /\bnews:\S*|\bin message\b|^(?:Quoting|In article|(?:Recently|Earlier|Elsewhere|Previously|Yesterday|Today),?)(?= )/g,
    " ",
  );
  const numbers = [...rest.matchAll(/(?<![\p{L}\d])(?:GMT|UTC)?[+-]?\d[\d:./+-]*(?:st|nd|rd|th)?/gu)];
  const [first, last] = [numbers[0], numbers.at(-1)];
  if (first && last) {
    const before = rest.slice(0, first.index);
    const lead =
      OPENER.test(before) || /^\p{L}{2,3}\.?,? $/u.test(before) || MONTH.test(before)
        ? ""
        : before.replace(/\s(?:am|on|den|le|op|at)\s.*$/, "");
    rest = `${lead}|${rest.slice(last.index + last[0].length).replace(AFTER_DATE, "")}`;
  } else if (OPENER.test(rest)) rest = rest.slice(rest.lastIndexOf(",") + 1 || rest.length);
  const parts = rest.replace(VERB, "|").split("|");
  return parts.map(cleanName).find((name) => name !== null && !VERB.test(name) && name !== "On") ?? null;
}
