import { claim, endsSentence, type Line, lineAbove, paragraphEnd, skipBlanks, skipWhile } from "../lines.ts";
import { mayBeSamePerson } from "../quotes/names.ts";

/** A quotation of a clear-signed mail may have `- --`. */
const DELIMITER = /^(?:- |\\)?--[ ?]?$/;
const DEVICE =
  /^(?:Sent (?:from|with|via) (?:my |Mail for|Yahoo|Outlook|Gmail)|Top-posted from my|Get Outlook for|Von meinem \S+ gesendet|Envoyé de mon|Enviado desde mi).{0,60}$/;
const VALEDICTION =
  /^(?:(?:best|kind|warm)(?: regards| wishes)?|regards|cheers|sincerely|all the best|thanks|thank you|yours|greetings|hth)[,.!]?$/i;
const AFTERTHOUGHT = /^(?:\(?P\.? ?P?\.?S\b|\[\w{1,2}\]|\(\*\))/i;
const LONGEST_SIGNATURE = 30;

/** Claims signatures and sign-offs. */
export function markSignatures(lines: Line[], author: string | null): void {
  for (let start = 0; start < lines.length; start++) {
    const line = lines[start] as Line;
    if (line.kind !== null || line.content === "" || line.content.length > 80) continue;
    const end = DELIMITER.test(line.content)
      ? delimitedEnd(lines, start, author)
      : DEVICE.test(line.content)
        ? start + 1
        : signOffEnd(lines, start, author);
    claim(lines, start, end, "signature");
    for (const signed of lines.slice(start, end)) signed.depth = line.depth;
    start = Math.max(start, end - 1);
  }
}

/** Sentences that carry the mail on. A motto looks the same, but stands right under the hyphens, below a name. */
function readsAsProse(section: Line[], author: string | null, isSigned: boolean): boolean {
  const first = skipBlanks(section, 0);
  if ((first === 0 && isSigned) || first === section.length) return false;
  const text = section
    .slice(first, paragraphEnd(section, first))
    .map(({ content }) => content)
    .join(" ");
  const isName = author !== null && mayBeSamePerson(author, text.split(" ", 3).join(" "));
  const isMotto = /^["“']|[.?!"] +(?:--?|—|~) ?\p{L}/u.test(text);
  const words = text.match(/(?<!\S)\p{Ll}+[,.?!:]?(?!\S)/gu)?.length ?? 0;
  return !isName && !isMotto && words >= (first > 0 ? 3 : 10) && 2 * words > text.split(" ").length;
}

function delimitedEnd(lines: Line[], start: number, author: string | null): number {
  const { depth, text } = lines[start] as Line;
  let end = start + 1;
  // Advertisements use `>>>` as a bullet, in the middle of a paragraph.
  const belongs = (line: Line, above: Line): boolean =>
    line.depth === depth ||
    (line.depth === depth + 3 && (above.content !== "" || /https?:/.test(line.content)));
  for (let line = lines[end]; line?.kind === null && end <= start + LONGEST_SIGNATURE; line = lines[++end]) {
    if (!belongs(line, lines[end - 1] as Line) || AFTERTHOUGHT.test(line.content)) break;
  }
  const size = lines.slice(start, end).reduce((sum, { content }) => sum + content.length, 0);
  // Two hyphens with no space after them are also what people rule off a section with.
  const isStandard = text.endsWith("- ") && !!lines[start + 1]?.content;
  const isSigned = depth > 0 || !endsSentence(lineAbove(lines, start)?.content ?? "");
  if (!isStandard && readsAsProse(lines.slice(start + 1, end), depth === 0 ? author : null, isSigned))
    return start;
  if (end <= start + LONGEST_SIGNATURE && size < (isStandard ? 1500 : 300)) return end;
  return isStandard ? start + paragraphEnd(lines.slice(start, end), 0) : start;
}

/** "Cheers," and a name, or the author's name alone, as the last thing before the end or a quotation. */
function signOffEnd(lines: Line[], start: number, author: string | null): number {
  const { content, depth } = lines[start] as Line;
  if (content.length > 50 && !content.startsWith("--")) return start;
  let end = start;
  if (VALEDICTION.test(content)) {
    const next = skipBlanks(lines, start + 1);
    const name = lines[next];
    if (
      name?.depth === depth &&
      name.kind === null &&
      /^[-~ ]*(?:\S+ ?){1,3}$/.test(name.content.length > 30 ? "" : name.content)
    )
      end = next + 1;
  } else if (/^-- ?\p{Lu}\S+(?: \S+){0,5}$/u.test(content)) end = start + 1;
  else if (
    /^[-~/] ?\p{Lu}\p{L}+$/u.test(content) &&
    !lines[start - 1]?.content &&
    (depth > 0 || author?.includes(content.slice(-3)))
  )
    end = start + 1;
  else if (
    author &&
    depth === 0 &&
    !lines[start - 1]?.content &&
    /^[-~/ ]*[\p{L}?.]+(?: [\p{L}.]+){0,2}$/u.test(content) &&
    mayBeSamePerson(author, content) &&
    content.length <= author.length + 3
  )
    end = start + 1;
  if (end === start) return start;
  const after = lines[skipWhile(lines, end, (line) => line.content === "")];
  const isLast =
    !after ||
    after.depth !== depth ||
    after.kind !== null ||
    [DELIMITER, DEVICE, AFTERTHOUGHT].some((pattern) => pattern.test(after.content));
  return isLast ? end : start;
}
