import { MONTH_NAMES } from "../../../../db/model/months.ts";
import { claim, endsSentence, type Introduction, type Line, skipBlanks } from "../lines.ts";
import { cleanName, mayBeSamePerson, withoutAddresses } from "./names.ts";

/** Archives that keep only ASCII leave `?` for each other letter. */
const VERB = new RegExp(
  String.raw`(?<=^|[\s>,)?])(?:wrote|writes|said|says|schrieb|schreibt|(?:Folgendes )?geschrieben|a [é?]{1,2}crit|escribi[ó?]{1,2}|va escriure|` +
    String.raw`ha scritto|scrisse|escreveu|schreef|het volgende geschreven|skrev(?: f[ø?]lgende)?|skriver|kirjoitti|` +
    String.raw`napisa[ł?]{1,2}(?:a|\(a\))?|pisze|napsal(?:a|\(a\))?|[í?]rta|a scris|yazd[ı?]|έγραψε|написал(?:а|\(а\))?|пишет|` +
    String.raw`\?{4,})(?=[\s:?,.|]|$)`,
  "i",
);
const OPENER =
  /^[?\s]{0,8}(?:On|At|Am|Le|El|Il|Em|No dia|Op|Den|På|W dniu|Dnia|Dne|Στις|În|В|In article|In (?:a )?message|Quoting)[\s?]/;
const DATE = /\d[:.]\d\d\b.*\d|\b(?:19|20)\d\d\b|\d[/.-]\d\d?[/.-]\d|\d:\d\d/;
const TIME = /\d:\d\d|\d[/.-]\d\d?[/.-]\d\d/;
const ADDRESS = /\w(?:@|\(a\)| at | <at> )[\w-]+\.\w/;
const AFTER_DATE =
  /^(?:[\s,?)]*(?:[AaPp]\.?[Mm]\b\.?|Uhr|h\b|[A-Z]{2,3}T\b|UTC|\([A-Z]{3,5}\)|г\.|uur))*(?:\s(?:hat|heeft|пользователь|użytkownik|u\?ytkownik|ο\/η))?/;
const MONTH = new RegExp(`^(?:\\w+day,? )?(?:${MONTH_NAMES.join("|")}) $`);
/** Chinese, Japanese and Korean put the verb last, with no space before it. */
const EASTERN_VERB = /\s*(?:写道|寫道|のメール|のメッセージ|(?:さん)?[はが]書きました|님이 작성)[:：]$/;
const EASTERN_DATE =
  /(?:^在|[于於])?\s?\d{4}\s?[年년./-].*\d:\d\d(?::\d\d)?(?: ?(?:GMT|UTC)?[+-][\d:]+)?[,，、]?|^在.*?\d{4}[^，,]*[，,]/;
const LONGEST = 300;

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

function isNameLike(name: string | null): boolean {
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

function mayEndAttribution(content: string): boolean {
  const last = content.at(-1);
  return (
    last === ":" ||
    last === "：" ||
    last === ">" ||
    last === "]" ||
    content.endsWith("wrote") ||
    content.endsWith("wrote...")
  );
}

/** Claims the attribution lines, wrapped or not. `people` have written in the thread; `known` spares reading one twice. */
export function markAttributions(
  lines: Line[],
  people: string[],
  known: Map<string, Introduction | null>,
): void {
  lines.forEach((line, end) => {
    if (line.kind !== null || line.content.length > LONGEST || !mayEndAttribution(line.content)) return;
    // The verb may still follow, on the next line.
    if (line.content.endsWith(">") && /^.{0,24}:$/.test(lines[end + 1]?.content ?? "")) return;
    const start = wrappedStart(lines, end);
    const text = lines
      .slice(start, end + 1)
      .map(({ content }) => content)
      .join(" ");
    const leadsToQuote = (lines[skipBlanks(lines, end + 1)]?.depth ?? 0) > line.depth;
    if (!known.has(text)) known.set(text, MAY_NAME.test(text) ? readAttribution(text) : null);
    const introduction = known.get(text) ?? (leadsToQuote ? readBareName(text, people) : null);
    if (!introduction) return;
    if (
      introduction.style === "casual" &&
      !(
        (leadsToQuote || VERB.test(text)) &&
        standsAlone(lines, start) &&
        namesSomeone(introduction, text, people)
      )
    )
      return;
    claim(lines, start, end + 1, "attribution");
    for (let index = start; index <= end; index++)
      (lines[index] as Line).depth = (lines[start] as Line).depth;
    line.introduces = { name: introduction.name, style: introduction.style };
  });
}

/** The last line of a wrapped sentence can read "Ada wrote:" too. */
function standsAlone(lines: Line[], start: number): boolean {
  const above = lines[start - 1];
  return (
    !above?.content ||
    above.kind !== null ||
    above.depth !== lines[start]?.depth ||
    above.content.length < 50 ||
    endsSentence(above.content)
  );
}

/** "Ada says:" does if Ada is in the thread. "Wikipedia says:" is the author's own sentence. */
function namesSomeone({ name }: Introduction, text: string, people: string[]): boolean {
  if (name === null || ADDRESS.test(text) || people.some((person) => mayBeSamePerson(person, name)))
    return true;
  return /^[^a-z]\S* \S/.test(name) || /(?:wrote|writes):$/.test(text);
}

const MAY_NAME = new RegExp(
  `${VERB.source}|${ADDRESS.source}|${TIME.source}|${EASTERN_VERB.source}|^Quoting `,
  "i",
);

function wrappedStart(lines: Line[], end: number): number {
  const startsOne = ({ content }: Line): boolean =>
    (OPENER.test(content) || /^\d/.test(content)) && DATE.test(content.slice(0, LONGEST));
  const last = lines[end] as Line;
  if (startsOne(last) && !/^\S+ (?:Uhr|[AP]M)/.test(last.content)) return end;
  const isTail = last.content.length < 12 || /^\S*(?:@| at )\S+>|^[\w.]+>/.test(last.content);
  for (let start = end - 1; start >= Math.max(0, end - 3); start--) {
    const line = lines[start] as Line;
    if (
      !line.content ||
      line.kind !== null ||
      line.depth < last.depth ||
      /[a-z]{3}[.?!:]$/.test(line.content.slice(-4))
    )
      break;
    if (startsOne(line) || (isTail && VERB.test(line.content) && DATE.test(line.content))) return start;
    if (isTail && start === end - 1 && line.content.includes("<") && !startsOne(lines[start - 1] ?? last))
      return start;
  }
  return end;
}

/** "[Ada]" and "Ada:" above a quotation. "Example:" looks the same, so the second must name someone present. */
function readBareName(text: string, people: string[]): Introduction | null {
  const bracketed = /^\[([^\]]{1,100})\]:?$/.exec(text)?.[1];
  if (!bracketed && !(text.length < 50 && text.endsWith(":"))) return null;
  const name = cleanName((bracketed ?? text).split(",")[0] ?? "");
  if (!name || !isNameLike(name)) return null;
  const isKnown = people.some((person) => mayBeSamePerson(person, name) && name.length <= person.length + 4);
  return isKnown || (bracketed && /^\p{Lu}\S* \S/u.test(name)) ? { name, style: "casual" } : null;
}
