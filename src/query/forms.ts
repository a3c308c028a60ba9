import {
  findOperator,
  isCapitalised,
  marked,
  PART_MARK,
  PEP_MARK,
  splitIdentifier,
  type Token,
  tokenize,
} from "./tokens.ts";

/** Index terms that must follow one another. */
export type Form = string[];

/** One word, phrase or piece of code in a query, with the forms that satisfy it. */
export interface Clause {
  written: string;
  quoted: boolean;
  /** In a widened search, a document may lack it. */
  optional?: boolean;
  exact: Form[];
  /** Other spellings of the same thing, which rank below every exact match. */
  close: Form[];
  /** Set for a lone, unquoted word, which may also be a prefix or have a typo. */
  word: string | null;
  /** That word run together with a neighbour in the query. These count as exact. */
  joined: string[];
  /** The word was typed with a capital, so places that capitalise it rank higher. */
  capitalised: boolean;
}

const SHORTEST_NOUN = 3;

/** Undefined when the text holds nothing that is indexed. */
export function readClause(text: string, quoted: boolean): Clause | undefined {
  const tokens = tokenize(text);
  const last = tokens.at(-1);
  const tail = last ? text.slice(last.start + last.written.length) : text;
  const operator = last && tail.startsWith("*") ? undefined : findOperator(tail);
  // The number's mark already says that "PEP" precedes it, however that was spelt.
  if (tokens[1]?.mark === PEP_MARK) tokens.shift();
  const form = [...tokens.map(({ word, mark }) => marked(word, mark)), ...(operator ? [operator] : [])];
  if (form.length === 0) return undefined;
  const clause: Clause = {
    written: text,
    quoted,
    exact: [form],
    close: [],
    word: null,
    joined: [],
    capitalised: false,
  };
  if (quoted || !last) return clause;
  if (form.length > 1 || last.mark) return { ...clause, close: otherSpellings(tokens, form) };
  return {
    ...clause,
    exact: withPlural(last.word).map((word) => [word]),
    close: otherSpellings(tokens, form),
    word: last.word,
    capitalised: isCapitalised(last.written),
  };
}

function withPlural(word: string): string[] {
  if (word.length < SHORTEST_NOUN || !/[a-z]$/.test(word) || word.endsWith("ss")) return [word];
  if (!word.endsWith("s")) return [word, `${word}s`];
  return word.length > SHORTEST_NOUN ? [word, word.slice(0, -1)] : [word];
}

/** Without its symbols; its parts as separate words; and its parts run together, alone or inside a name. */
function otherSpellings(tokens: Token[], exact: Form): Form[] {
  const parts = tokens.flatMap(({ written, word, mark }) =>
    mark === PEP_MARK ? word : splitIdentifier(written),
  );
  const joined = parts.join("");
  const forms = [tokens.map(({ word }) => word), parts, [joined], [marked(joined, PART_MARK)]];
  const distinct = new Map(forms.map((form) => [form.join("\n"), form]));
  distinct.delete(exact.join("\n"));
  return joined ? [...distinct.values()] : [];
}

export function exactForms({ exact, joined }: Clause): Form[] {
  return [...exact, ...joinedForms(joined)];
}

export function joinedForms(joined: string[]): Form[] {
  return joined.flatMap(withPlural).map((word) => [word]);
}
