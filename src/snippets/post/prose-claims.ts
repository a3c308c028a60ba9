import type { Module } from "../../parse/python/scopes.ts";
import { readSentence, type SentenceClaim } from "../claims/sentence.ts";
import { only, placeType, revealsOf, statementAt, statementsWith } from "./lines.ts";
import { subjectOf } from "./nearby.ts";
import { type Found, isExpected, NO_LINE, type Post, type Shown } from "./post.ts";
import { type Sentence, withoutEmphasis } from "./sentences.ts";

type Place = Pick<Found, "line" | "whole" | "probe"> & Partial<Pick<Found, "expected">>;

const LONGEST_SENTENCE = 600;
const OF_RUNNING = /\brun ?-?time\b|\b[A-Z]\w+Error\b|\bpanic|\bcrash|\bfatal\b/;

const OF_A_PART =
  /\b(?:the|this|these|both) (?:\w+ )?(?:line|call|assignment|statement|case|definition|argument)s?\b/;
/** The clause ends with the one thing that it is about: a line, or a piece of code. */
const OBJECT = /\b(?:line (\d+)|the (last|final) line)\W*$|`([^`]*[(=.[][^`]*)`\W*$/;

function lineNamedIn(module: Module, clause: string): number | undefined {
  const [, number, last, code] = OBJECT.exec(clause) ?? [];
  if (code) return only(statementsWith(module, code))?.line;
  return last ? module.statements.at(-1)?.line : statementAt(module, Number(number))?.line;
}

/** `isAbout` says that the sentence can hardly be about anything but this snippet. */
function placeVerdict(
  { module }: Shown,
  { clause, expects, isOfAll }: SentenceClaim,
  isAbout: boolean,
): Place | undefined {
  const named = lineNamedIn(module, clause);
  // An error in a part is an error in the whole, but a part that is accepted says nothing of the rest.
  if (expects === "ok" && !isOfAll) return named ? { line: named, whole: false } : undefined;
  const quoted = [...clause.matchAll(/`([^`]+)`/g)].map(([, code = ""]) =>
    statementsWith(module, code.replace(/\(\)$/, "(")),
  );
  const isOfCode = named !== undefined || OF_A_PART.test(clause) || quoted.some(({ length }) => length > 0);
  if (!isOfAll && !isAbout && !isOfCode) return undefined;
  return { line: named ?? quoted.map(only).findLast(Boolean)?.line ?? NO_LINE, whole: true };
}

function placeTyped(
  { module }: Shown,
  { subject, clause, expected: written }: SentenceClaim,
): Place | undefined {
  const { line, probe, declared } = placeType(module, subject, /\b(?:narrow|keep)/.test(clause)) ?? {};
  const expected = written ?? declared;
  const isVariable = module.occurrences.some(
    ({ token, role, statement }) =>
      token.text === expected &&
      /^[a-z]/.test(token.text) &&
      (role === "parameter" ||
        (role === "bind" &&
          /^(?:def)?$/.test(statement.keyword) &&
          !/^(?:from|import)$/.test(statement.tokens[0]?.text ?? ""))),
  );
  return line && expected && !isVariable ? { line, probe, expected, whole: false } : undefined;
}

function readOne(post: Post, sentence: Sentence): Found[] {
  const { tracker, blocks } = post;
  const { text, block, section, isLabel } = sentence;
  if (text.length > LONGEST_SENTENCE || (post.isProposal && !text.endsWith(":"))) return [];
  const shown = subjectOf(post, sentence);
  if (!shown) return [];
  const words = withoutEmphasis(text.replaceAll("``", "`"));
  const isAnswer = section !== null && !(isLabel && /^[#*]|:$/.test(text));
  // "It fails" may be about running the code, except where the talk is all of one checker.
  const isOfChecker = tracker !== null || (section !== null && post.named.length > 0);
  const mayBeRun =
    OF_RUNNING.test(words) || blocks[Math.max(block, shown.block) + 1]?.language === "traceback";
  const isAbout = section !== null || text.endsWith(":") || (tracker !== null && post.shown.length === 1);
  return readSentence(words, revealsOf(shown.module).length > 0, isAnswer).flatMap((stated): Found[] => {
    if (!stated.isFirm && (!isOfChecker || mayBeRun)) return [];
    const place =
      stated.expects === "type" ? placeTyped(shown, stated) : placeVerdict(shown, stated, isAbout);
    const wish = stated.wish || isExpected(post, sentence, stated.named);
    const named =
      tracker && stated.named.length === 0 && /^(?:\w+ )?we\b/i.test(stated.clause)
        ? [tracker]
        : stated.named;
    return place ? [{ ...stated, ...place, named, wish, text, source: "prose", block, shown }] : [];
  });
}

/** What the sentences beside the snippets say that checkers do with them. */
export const findProseClaims = (post: Post): Found[] =>
  post.sentences.flatMap((sentence) => readOne(post, sentence));
