import { type Line, makeLine } from "../lines.ts";
import { readAttribution } from "../quotes/attribution-wording.ts";

/** Question marks alone are what is left of an indentation, and Gmail in Spanish writes "El El". */
const ATTRIBUTION_START =
  /(?<=[^\s?>]|\w\?)(?<!\bEl)\s+(?=(?:On|Am|Le|El|Il|Em|Op|Den|På|W dniu|Dne) [^\d]{0,25}\d|在 ?\d{4})/g;
const ATTRIBUTION_END = /:(?=\s|$)|：/;
const LONGEST_ATTRIBUTION = 160;

function isAttribution(candidate: string): boolean {
  return (
    /\d:\d\d|\d{4}/.test(candidate) &&
    !/[a-z]{4}\. [A-Z]/.test(candidate) &&
    readAttribution(candidate)?.style === "dated"
  );
}

/** Cuts a line before and after each "On 3 May, Ada wrote:" in it. One may be wrapped onto the line `below`. */
export function cutAttributions(text: string, below = ""): string[] {
  const pieces: string[] = [];
  let copied = 0;
  for (const start of [0, ...[...text.matchAll(ATTRIBUTION_START)].map((gap) => gap.index + gap[0].length)]) {
    if (start < copied) continue;
    const window = `${text.slice(start, start + LONGEST_ATTRIBUTION)} ${below}`.slice(0, LONGEST_ATTRIBUTION);
    const length = window.search(ATTRIBUTION_END) + 1;
    const candidate = window.slice(0, length);
    // The sentence before an attribution makes it no less like one.
    if (candidate.search(ATTRIBUTION_START) !== -1 || !isAttribution(candidate)) continue;
    pieces.push(text.slice(copied, start).trimEnd(), text.slice(start, start + length));
    copied = start + length + Number(text[start + length] === " ");
  }
  return [...pieces, text.slice(copied)].filter((piece) => piece.trim() !== "");
}

const MAY_RUN_ON = /\s(?:On|Am|Le|El|Il|Em|Op|Den|På|W dniu|Dne|在) ?[^\d]{0,25}\d/;

/** Yahoo's and some phones' plain text has the reply and the attribution on one line. */
export function splitRunOn(lines: Line[]): Line[] {
  const hasColon = (line: Line | undefined): boolean =>
    !!line && (line.content.includes(":") || line.content.endsWith("："));
  const runsOn = (line: Line, index: number): boolean =>
    line.kind === null && (hasColon(line) || hasColon(lines[index + 1])) && MAY_RUN_ON.test(line.content);
  if (!lines.some(runsOn)) return lines;
  return lines.flatMap((line, index) => {
    const texts = runsOn(line, index) ? cutAttributions(line.text, lines[index + 1]?.content) : [];
    if (texts.length < 2) return line;
    return texts.map((text, position) => ({
      ...makeLine(line.number, text, line.depth),
      credit: line.credit,
      opens: line.opens || position > 0,
    }));
  });
}
