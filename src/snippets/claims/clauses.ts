import { checkersIn, NAME } from "../dialects/names.ts";

/** One part of a comment or a sentence. */
export interface Clause {
  checkers: string[];
  /** Its words, without the checkers' names and the words that only tie those in. */
  text: string;
  /** It opens with the checkers, so that a later "it" means them. */
  isSubject: boolean;
}

const QUOTED = /``.+?``|`[^`]*`|"[^"]*"|“[^”]*”|(?<!\w)'[^']*'(?!\w)/g;
const BRACKETED = /(?<=\w)(?:\[(?:[^[\]]|\[[^[\]]*\])*\]|\([^()]*\))/g;
const VERSION = String.raw`(?: \(?v?\d+(?:[.-]\w+)+\)?)?`;
const ONE = String.raw`${NAME}(?![\w']|[-.][a-z])${VERSION}`;
const GROUP = new RegExp(String.raw`(?<![\w.-])${ONE}(?:(?:,? (?:and|or|nor) |, ?| ?[/&+] ?)${ONE})*`, "gi");
const PREPOSITION = "(?:in|with|for|on|under|by|from|using|according to)";
const TIES = new RegExp(
  String.raw`(?:\b(?:${PREPOSITION}|both|all of|only|even|the latest|latest|running) )*@+(?: (?:only|both|all)\b)?(?: ?[:=-]+>?(?= |$))?`,
  "gi",
);
const BREAK =
  /[,;.] +|[,;]? +(?:but|while|whereas|although|even though|though|yet|-+|—) +| {2,}| \/ | \(|\)[.,:]?(?: |$)| (?=@+: \S)|,? and (?=@|should|it |we |I |(?:\w+ ){1,2}(?:in|with|on|by) @)/gi;

const TYPED_NAME = new RegExp(
  String.raw`\x60+(?:uvx? (?:run )?)?(${NAME})(?:(?: check| -| \S+\.py)[^\x60]*)?\x60+|\b(${NAME}) check\b`,
  "gi",
);

/** A checker in backticks, or a command that runs it, is the checker. */
export const unquoteNames = (text: string): string => text.replace(TYPED_NAME, "$1$2");

export const withoutQuotations = (text: string): string => text.replace(QUOTED, "X");

/** The text at its own length, with `X` over what is quoted or bracketed and `@` over each list of checkers. */
function mask(text: string): string {
  const hidden = [QUOTED, BRACKETED].reduce(
    (rest, form) => rest.replace(form, (part) => "X".repeat(part.length)),
    text,
  );
  return hidden.replaceAll("@", "X").replace(GROUP, (group, at: number) => {
    // In "fine in mypy, ty rejects it" the comma ends a clause.
    const isObject = new RegExp(`\\w ${PREPOSITION} $`).test(hidden.slice(0, at));
    const goesOn = /^(?::| [a-z]+s\b| does)/.test(hidden.slice(at + group.length));
    const [, first, gap = "", last = ""] = (isObject && goesOn && /^(.*)(, | and )(.+)$/.exec(group)) || [];
    return first ? "@".repeat(first.length) + gap + "@".repeat(last.length) : "@".repeat(group.length);
  });
}

function toClause(written: string, masked: string): Clause {
  const ties = [...masked.matchAll(TIES)];
  const checkers = ties.flatMap(({ 0: tie, index }) => checkersIn(written.slice(index, index + tie.length)));
  const text = ties.reduceRight(
    (rest, { 0: tie, index }) => `${rest.slice(0, index)} ${rest.slice(index + tie.length)}`,
    written,
  );
  // "Unlike mypy" and "as mypy does" name one that the clause is not about.
  const isClear =
    ties.length < 2 &&
    !/\b(?:unlike|like|than|to|of|vs\.?) @/i.test(masked.replace(/(?:according to|all of) @/i, ""));
  return {
    checkers,
    text: isClear
      ? text
          .replace(/ {2,}/g, " ")
          .replace(/^(?:but|and|while|whereas|so|yet) /i, "")
          .trim()
      : "…",
    isSubject: /^(?:\w+ )?@/.test(masked) && !new RegExp(`^${PREPOSITION} `, "i").test(masked),
  };
}

/** Cuts where the subject may change. A name that stands alone, as in "error (mypy)", joins its neighbour. */
export function splitClauses(text: string): Clause[] {
  const masked = mask(text);
  const clauses: Clause[] = [];
  let start = 0;
  for (const { 0: gap, index } of [...masked.matchAll(BREAK), { 0: "", index: text.length }]) {
    const clause = toClause(text.slice(start, index), masked.slice(start, index));
    const last = clauses.at(-1);
    start = index + gap.length;
    const isEmpty = ({ text }: Clause): boolean => !/[\w\p{So}…]/u.test(text);
    if (last && isEmpty(last) && clause.checkers.length === 0) last.text = clause.text;
    else if (last && isEmpty(clause) && last.checkers.length === 0 && (gap.startsWith(")") || !gap))
      last.checkers = clause.checkers;
    else if (!isEmpty(clause) || clause.checkers.length > 0) clauses.push(clause);
  }
  return clauses;
}

/** Whether a clause only repeats or denies the one before it: "so does ty", "but mypy does not". */
export function readEcho({ text, checkers }: Clause): "same" | "opposite" | null {
  const words = text.replace(/[.!:]+$/, "").trim();
  if (
    /^(?:(?:it|we) )?(?:(?:currently|still) )?(?:not|no|(?:do|does|is)(?: not|n['’]t))(?: currently| yet)?$/i.test(
      words,
    )
  )
    return "opposite";
  return checkers.length > 0 &&
    /^(?:(?:the )?same|(?:as |so )?do(?:es)?(?: too| the same)?|too|as well|agrees?)$/i.test(words)
    ? "same"
    : null;
}
