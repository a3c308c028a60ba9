import { type Dialect, DIALECTS } from "./table.ts";

/** Any checker's name, as part of a pattern. */
export const NAME = `(?:${DIALECTS.map(({ names }) => names).join("|")})`;

/** Any rule's name, as part of a pattern. */
export const RULE = `(?:${DIALECTS.flatMap(({ rules }) => rules ?? []).join("|")})`;

const WHOLE_NAMES = DIALECTS.map((dialect) => [new RegExp(`^(?:${dialect.names})$`, "i"), dialect] as const);
const RULES = DIALECTS.flatMap(({ id, rules }) =>
  rules ? [[new RegExp(`\\b${rules}\\b`), id] as const] : [],
);

/** Not as part of a path, a file's name or a longer name. */
const MENTION = new RegExp(String.raw`(?<![\w.-])${NAME}(?![\w]|[-.][a-z])`, "gi");
const LINK = /\bhttps?:\/\/(?:www\.)?([^\s)>\]]+)/g;

export const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)];

export const dialectNamed = (name: string): Dialect | undefined =>
  WHOLE_NAMES.find(([pattern]) => pattern.test(name))?.[1];

/** The checkers that a text names, outside its links. */
export function checkersIn(text: string): string[] {
  const names = text.replace(LINK, "").match(MENTION) ?? [];
  return distinct(names.flatMap((name) => dialectNamed(name)?.id ?? []));
}

/** The checkers that have a rule which the text names. */
export const ownersOfRuleIn = (text: string): string[] =>
  RULES.flatMap(([pattern, id]) => (pattern.test(text) ? [id] : []));

export const checkerOfTracker = (repository: string): string | null =>
  DIALECTS.find(({ trackers }) => trackers?.test(repository))?.id ?? null;

/** The links to playgrounds in a text, whether or not their code can be read. */
export function playgroundsIn(text: string): { checker: string; url: string }[] {
  return [...text.matchAll(LINK)].flatMap(([url, address = ""]) => {
    const checker = DIALECTS.find(({ playground }) => playground?.test(address))?.id;
    return checker ? [{ checker, url }] : [];
  });
}
