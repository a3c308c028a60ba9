import { clauseKeyword } from "../../python/outline.ts";
import { findMentions } from "../../python/mentions.ts";
import type { Token } from "../../python/tokens.ts";
import { type Answer, type Frame, keeps, type Line } from "./belonging.ts";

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

export interface Placed {
  level: number;
  /** The line would make as much sense at another level. */
  isGuess: boolean;
}

function toLine(tokens: Token[], startsParagraph: boolean): Line {
  const keyword = clauseKeyword(tokens);
  const { bound, parameters, read, readInTypes } = findMentions({ keyword, tokens, decorators: [] });
  const names = (found: Token[]): string[] => found.map(({ text }) => text);
  const reads = names([...read, ...readInTypes]);
  return { tokens, keyword, startsParagraph, binds: names(bound), parameters: names(parameters), reads };
}

/** The clause that an `else` or its like goes on from: the nearest, with `for` and `while` as a last resort. */
function findContinued(open: Frame[], keyword: string): number {
  const pattern = CONTINUES[keyword];
  if (!pattern || open.at(-1)?.body.length === 0) return -1;
  const matches = open.map(({ header }) => (pattern.test(header.keyword) ? header.keyword : ""));
  const usual = matches.findLastIndex((match) => match && match !== "for" && match !== "while");
  return usual >= 0 ? usual : matches.findLastIndex(Boolean);
}

function place(open: Frame[], ahead: Line[]): Placed {
  const continued = findContinued(open, ahead[0]?.keyword ?? "");
  if (continued >= 0) return { level: continued, isGuess: false };
  if (open.at(-1)?.body.length === 0) return { level: open.length, isGuess: false };
  let isGuess = false;
  for (let level = open.length; level > 0; level--) {
    const answer: Answer = keeps(open.slice(0, level), ahead);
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
    const isDecorated = lines[index - 1]?.keyword === "@";
    const placed = isDecorated
      ? { level: open.length, isGuess: false }
      : place(open, lines.slice(index, index + HORIZON));
    open.length = placed.level;
    open.at(-1)?.body.push(line);
    for (const frame of open) for (const name of line.binds) frame.names.add(name);
    if (line.keyword && line.keyword !== "@" && open.length < DEEPEST_NESTING) {
      const names = new Set(
        line.keyword === "def" ? line.parameters : line.keyword === "class" ? [] : line.binds,
      );
      open.push({ header: line, body: [], names });
    }
    return placed;
  });
}
