import { onceEach } from "../../base/once.ts";
import { FEATURE_NAMES } from "../topics/feature-names.ts";
import { plainSentence } from "./clauses.ts";
import type { Target } from "./target.ts";

const WHOLE =
  "(?:whole |entire |current |new |latest |updated |revised |overall |general |basic |original )?";
const AFTER_NAME =
  "(?:$|[,.!]| (?:as|in|(?<!(?:pep|proposal|meant) )to|into|overall|itself|a lot|very|so|too|at all|and|now|for|is|will|would|gets?)\\b)";
const FRAME =
  "(?:(?:the )?(?:general |basic |overall )?(?:idea|direction|concept|spirit|goals?) (?:of|behind|in) |accepting |adopting |adding |having |using |introducing |(?:the )?(?:use|addition|introduction) of |these |inline |the proposed |this version of )?";

const THE_PEP = `(?:the|this|your|\\w+'s) ${WHOLE}pep(?![ -]?\\d)`;
const THE_PROPOSAL = `the ${WHOLE}proposal|the (?:proposed |new )?feature|the (?:proposed|new) (?:syntax|changes?)|the (?:general|overall|whole) idea(?! (?:of|that))`;
const THIS_PROPOSAL = `(?:this|your) ${WHOLE}proposal|this feature|this (?:new )?syntax`;
const CALLED: Record<Standing, string[]> = {
  named: [],
  amended: [THE_PEP],
  aside: [THE_PEP, THE_PROPOSAL],
  subject: [THE_PEP, THE_PROPOSAL, THIS_PROPOSAL],
};

/**
 * How plainly a proposal is what is being discussed. `named`: only its number or title means it. `amended`: "the PEP"
 * does too, but "the proposal" is a change to it. `aside`: "this proposal" may be one made in a reply.
 */
export type Standing = "named" | "amended" | "aside" | "subject";

const ANY_NAME = "pep|propos|feature|syntax|new\\s+change|(?:general|overall|whole)\\s+idea";
/** Stands for the target's own number, so that PEPs share their patterns, which are slow to compile. */
const OWN_NUMBER = "pep_meant";

const compile = onceEach((source) => new RegExp(source, "i"));

/** A proposal as a whole; with no number or title, whatever the thread proposes. */
export function proposalTarget(number: number | null, title: string | null, standing: Standing): Target {
  const features = [
    ...shortNames(title ?? ""),
    ...(standing === "named" ? [] : (FEATURE_NAMES.get(number ?? 0) ?? [])),
  ].map((name) => `${name.replace(/s$/, "")}(?:e?s|ing)?(?: proposal| syntax)?`);
  const name = `(?:${[...CALLED[standing], `(?:the )?${OWN_NUMBER}`, ...features].join("|")})`;
  const hint = compile([ANY_NAME, ...features.map((each) => /^[@\w]+/.exec(each)?.[0])].join("|"));
  function finder(source: string): (text: string) => boolean {
    const pattern = compile(source);
    const mark = (written: string, digits: string): string =>
      Number(digits) === number ? OWN_NUMBER : written;
    return (text) => hint.test(text) && pattern.test(text.replace(/\bpep[ -]?(\d+)/g, mark));
  }
  const isNamedIn = finder(`\\b${name}`);
  return {
    mayBeIn: (text) => hint.test(text) && isNamedIn(plainSentence(text)),
    isNamedBy: finder(`^${FRAME}${name}${AFTER_NAME}`),
    isSubjectOf: finder(`(?<!\\b(?:in|from|of|to|by) )\\b${name}\\b(?!'s)`),
    isVotedOnIn: finder(
      `^(?:an? |the )?(?:[\\w-]+(?<!ing|\\b(?:in|from|of|to|the)) )?${name}\\b(?!'s| \\w+ing\\b)`,
    ),
    canBeWished: false,
  };
}

/** "Data Classes" or "Protocols: Structural subtyping" give names that people use. A long title gives none. */
function shortNames(title: string): string[] {
  return title
    .toLowerCase()
    .split(/: | -- | \(|\)/)
    .map((part) => part.replace(/^syntax for /, "").trim())
    .filter((part) => /^[a-z-]+(?: [a-z-]+){0,3}$/.test(part));
}
