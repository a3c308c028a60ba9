import { type Clause, readClause } from "./forms.ts";
import type { Query } from "./query.ts";
import { isUnspaced, PEP_MARK, tokenize } from "./tokens.ts";

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const ASKING = words("why how what when where which who whether");
const AUXILIARIES =
  words(`am is are was were do does did has have had can cannot could may might must shall should
  will would won ain isn aren wasn weren don doesn didn hasn haven hadn couldn shouldn wouldn mustn`);
const OTHER_FILLERS =
  words(`a an the this that these those there here it its i me my we us our you your they them
  their be been being and or but if so than then of to in on at by for from with as into about not no any some
  something just really also use using way`);

/** `is not None` and `what if` are not yet questions. */
const SHORTEST_ASKED = 3;
const SHORTEST_INVERTED = 4;

/** The clause as one word of English in lower case: `Can't` is `can`. Anything else gives nothing. */
function plainWord({ written, quoted }: Clause): string {
  return (!quoted && /^([a-z]+)(?:['’][a-z]{1,2})?[,.?!]*$/i.exec(written)?.[1]?.toLowerCase()) || "";
}

export function readsAsQuestion({ clauses }: Query): boolean {
  const [first, last] = [clauses[0], clauses.at(-1)];
  if (!first || !last || clauses.length < SHORTEST_ASKED) return false;
  if (ASKING.has(plainWord(first)) || (!last.quoted && last.written.endsWith("?"))) return true;
  return clauses.length >= SHORTEST_INVERTED && AUXILIARIES.has(plainWord(first));
}

/** Inside a sentence, a capital makes a name of `Any`. */
function isFiller(clause: Clause, at: number): boolean {
  const word = plainWord(clause);
  return (
    (at === 0 || !clause.capitalised) && [ASKING, AUXILIARIES, OTHER_FILLERS].some((set) => set.has(word))
  );
}

/**
 * A term such as `list[int]` or `bytes-like` counts whole and by its words. Chinese and Japanese have no spaces to
 * cut a sentence at, so there each two neighbouring characters count as a word.
 */
function withPieces(clause: Clause): Clause[] {
  const tokens = tokenize(clause.written);
  if (tokens.length === 1 || tokens.some(({ mark }) => mark === PEP_MARK)) return [clause];
  const pieces = tokens.flatMap(({ written }, at) => {
    const next = tokens[at + 1]?.written ?? "";
    const piece = isUnspaced(written) ? (isUnspaced(next) ? written + next : "") : written;
    return piece.length > 1 ? (readClause(piece, false) ?? []) : [];
  });
  return [clause, ...pieces.filter((piece) => !isFiller(piece, 1))];
}

const MOST_OPTIONAL = 40;

/** The query with its fillers gone and its other words optional. Nothing, if that would change nothing. */
export function widen(query: Query): Query | undefined {
  const isOneTerm =
    query.clauses.length === 1 &&
    !tokenize(query.clauses[0]?.written ?? "").some(({ written }) => isUnspaced(written));
  if (isOneTerm || query.clauses.every(({ quoted }) => quoted)) return undefined;
  const phrases = query.clauses.filter(({ quoted }) => quoted);
  const loose = query.clauses
    .filter((clause, at) => !clause.quoted && !isFiller(clause, at))
    .flatMap(withPieces)
    .slice(0, MOST_OPTIONAL);
  const distinct = new Map(loose.map((clause) => [String(clause.exact), { ...clause, optional: true }]));
  const clauses = [...phrases, ...distinct.values()];
  return clauses.length === 0 ? undefined : { ...query, clauses };
}
