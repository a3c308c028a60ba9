import type { Token } from "../../../parse/python/tokens.ts";
import { blockKeeps } from "./in-block.ts";
import { classKeeps } from "./in-class.ts";
import { functionKeeps } from "./in-function.ts";
import { type Ahead, type Answer, type Frame, type Line, toLine } from "./lines.ts";

export interface Placed {
  level: number;
  /** The line would make as much sense at another level. */
  isGuess: boolean;
}

/** How many lines ahead may bear on where a line belongs. */
const HORIZON = 40;
const DEEPEST_NESTING = 20;

const CONTINUES: Record<string, RegExp> = {
  elif: /^(?:if|elif)$/,
  else: /^(?:if|elif|except|for|while)$/,
  except: /^(?:try|except)$/,
  finally: /^(?:try|except|else)$/,
  case: /^case$/,
};

/** The clause that an `else` or its like goes on from: the nearest, with loops as a last resort. */
function findContinued(open: Frame[], { keyword }: Line): number {
  const matches = open.map(({ header }) => (CONTINUES[keyword]?.test(header.keyword) ? header.keyword : ""));
  const usual = matches.findLastIndex((match) => match && match !== "for" && match !== "while");
  return usual >= 0 ? usual : matches.findLastIndex(Boolean);
}

function keeps(frame: Frame, ahead: Ahead): Answer {
  if (frame.header.keyword === "class") return classKeeps(frame, ahead);
  return frame.header.keyword === "def" ? functionKeeps(frame, ahead) : blockKeeps(frame, ahead);
}

function place(open: Frame[], ahead: Ahead, previous: Line | undefined): Placed {
  if (previous?.keyword) return { level: open.length, isGuess: false };
  const continued = findContinued(open, ahead[0]);
  if (continued >= 0) return { level: continued, isGuess: false };
  let isGuess = false;
  for (let level = open.length; level > 0; level--) {
    const answer = keeps(open[level - 1] as Frame, ahead);
    isGuess ||= answer === "perhaps" || answer === "hardly";
    if (answer === "yes" || answer === "perhaps") return { level, isGuess };
  }
  return { level: 0, isGuess };
}

/** The nesting of statements that have lost their indentation, judged by their form and the names they use. */
export function inferLevels(statements: { tokens: Token[]; startsParagraph: boolean }[]): Placed[] {
  const lines = statements.map(({ tokens, startsParagraph }) => toLine(tokens, startsParagraph));
  const open: Frame[] = [];
  return lines.map((line, index) => {
    const placed = place(open, [line, ...lines.slice(index + 1, index + HORIZON)], lines[index - 1]);
    open.length = placed.level;
    open.at(-1)?.body.push(line);
    for (const frame of open) for (const name of line.binds) frame.names.add(name);
    if (line.keyword && line.keyword !== "@" && open.length < DEEPEST_NESTING) {
      const names = new Set(/^(?:def|class)$/.test(line.keyword) ? line.parameters : line.binds);
      open.push({ header: line, body: [], names, outer: open.at(-1) });
    }
    return placed;
  });
}
