import { claim, endsSentence, type Introduction, type Line, skipBlanks } from "../lines.ts";
import {
  ADDRESS,
  DATE,
  isNameLike,
  LONGEST,
  MAY_NAME,
  OPENER,
  readAttribution,
  VERB,
} from "./attribution-wording.ts";
import { cleanName, mayBeSamePerson } from "./names.ts";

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
