import { readSentence, type Telling } from "../claims/sentence.ts";
import { only, placeType, revealsOf, statementsWith } from "./lines.ts";
import { subjectOf } from "./nearby.ts";
import { type Found, isExpected, NO_LINE, type Post, type Shown } from "./post.ts";
import { type Sentence, withoutEmphasis } from "./sentences.ts";

type Place = Pick<Found, "line" | "whole" | "probe"> & Partial<Pick<Found, "expected">>;

const LONGEST_SENTENCE = 600;
const OF_RUNNING = /\brun ?-?time\b|\b[A-Z]\w+Error\b|\bpanic|\bcrash|\bfatal\b/;

/** `isAbout` says that the sentence can hardly be about anything but this snippet. */
function placeVerdict(
  { module }: Shown,
  { clause, expects, isOfAll }: Telling,
  isAbout: boolean,
): Place | undefined {
  const quoted = [...clause.matchAll(/`([^`]+)`/g)].map(([, code = ""]) =>
    statementsWith(module, code.replace(/\(\)$/, "(")),
  );
  const pointed = quoted.map(only).findLast(Boolean);
  // An error in a part is an error in the whole, but a part that is accepted says nothing of the rest.
  if (expects === "ok" && !isOfAll) return undefined;
  if (!isOfAll && !isAbout && !quoted.some(({ length }) => length > 0)) return undefined;
  return { line: pointed?.line ?? NO_LINE, whole: true };
}

function placeTyped({ module }: Shown, { subject, clause, expected: written }: Telling): Place | undefined {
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
  return readSentence(words, revealsOf(shown.module).length > 0, isAnswer).flatMap((telling): Found[] => {
    if (!telling.isFirm && (!isOfChecker || mayBeRun)) return [];
    const place =
      telling.expects === "type" ? placeTyped(shown, telling) : placeVerdict(shown, telling, isAbout);
    const wish = telling.wish || isExpected(post, sentence, telling.named);
    const named =
      tracker && telling.named.length === 0 && /^(?:\w+ )?we\b/i.test(telling.clause)
        ? [tracker]
        : telling.named;
    return place ? [{ ...telling, ...place, named, wish, text, source: "prose", block, shown }] : [];
  });
}

/** What the sentences beside the snippets say that checkers do with them. */
export const findProseClaims = (post: Post): Found[] =>
  post.sentences.flatMap((sentence) => readOne(post, sentence));
