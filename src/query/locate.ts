import type { Form } from "./forms.ts";
import { fold, forEachTerm, PART_MARK, PEP_MARK, type Token, tokenize } from "./tokens.ts";

/** A stretch of text that satisfies one clause. */
export interface Place {
  clause: number;
  start: number;
  end: number;
}

/** Far quicker than cutting the text into words, and rules out most texts. */
function mayHold(folded: string, form: Form): boolean {
  return form.every((term) => {
    const [word = "", mark] = term.split(" ");
    return (mark === PART_MARK ? folded.replaceAll("_", "") : folded).includes(word);
  });
}

function termsOf(token: Token): string[] {
  const terms: string[] = [];
  forEachTerm(token, (term) => terms.push(term));
  return terms;
}

/** Where the first term starts, with its symbol or its "PEP" if it has one. */
function startOf(text: string, term: string, token: Token, previous: Token | undefined): number {
  if (token.mark === "" || (term !== token.mark && !term.endsWith(` ${token.mark}`))) return token.start;
  return token.mark === PEP_MARK ? (previous ?? token).start : text.lastIndexOf(token.mark, token.start);
}

/** Every place where a text holds one of a clause's forms, in the order of the text. */
export function locate(text: string, clauses: Form[][]): Place[] {
  const folded = fold(text);
  const wanted = clauses.flatMap((forms, clause) =>
    forms.filter((form) => mayHold(folded, form)).map((form) => ({ clause, form })),
  );
  if (wanted.length === 0) return [];
  const tokens = tokenize(text);
  const terms = tokens.map(termsOf);
  const places: Place[] = [];
  tokens.forEach((token, index) => {
    for (const { clause, form } of wanted) {
      const last = tokens[index + form.length - 1];
      if (!last || !form.every((term, offset) => terms[index + offset]?.includes(term))) continue;
      const start = startOf(text, form[0] ?? "", token, tokens[index - 1]);
      // An operator is indexed at the word after it, which is no part of the match.
      const end =
        form.at(-1) === last.mark && last.mark !== last.word
          ? text.lastIndexOf(last.mark, last.start) + last.mark.length
          : last.start + last.written.length;
      places.push({ clause, start, end });
    }
  });
  return places;
}
