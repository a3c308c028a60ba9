import type { Snippet } from "../../../db/model/snippets.ts";
import { slugOf } from "./titles.ts";
import { STANDARD_CODE, TYPING_NAMES } from "./vocabulary.ts";

/** Typing syntax that Python does not have. */
export interface NovelSyntax {
  /** The id of the idea that it is, if no proposal has it. */
  id: string;
  code: string;
  /** Finds it again, in code or in prose. */
  pattern: RegExp;
  /** It is a name that only its own proposal would define, so a proposal that uses it is that one. */
  exact: boolean;
}

const SHIPPED_KEYWORDS = /^(?:closed|extra_items|default|infer_variance|name)$/;

const KEYWORD_HOSTS =
  /\b(?:class \w+\((TypedDict|Protocol|NamedTuple)\b|(TypeVar|ParamSpec|NewType)\(["'])([^\n]{0,200})/g;
const SPECIAL_KEY =
  /^class \w+\(TypedDict\b[^\n]{0,200}\n(?:[ \t][^\n]{0,200}\n){0,20}?[ \t]{1,16}(__\w+__) ?[:=]/gm;
const FROM_TYPING = /\bfrom typing(?:_extensions)? import ([\w, ]{1,200})|\btyping\.([A-Z]\w+)/g;
const PROPOSING =
  /\b(?:propos|suggest|introduc|hypothetical|what (?:if|about)|how about|new (?:type|special form|construct))/i;

const A_TYPE = "(?:int|str|bytes|float|bool|[A-Z]\\w{0,40})";
const AN_ANNOTATION = "(?:\\w: ?|\\) ?-> ?)";
const OPERATORS: [name: string, code: string, shape: string][] = [
  ["question-mark-after-a-type", "T?", `${AN_ANNOTATION}${A_TYPE}\\?(?=[,):]| = )`],
  ["question-mark-before-a-type", "?T", `${AN_ANNOTATION}\\?(?:int|str|bytes|float|bool|T)(?=[,):]| = |$)`],
  ["ampersand-between-types", "A & B", `${AN_ANNOTATION}[A-Z]\\w{0,40} & [A-Z]`],
  ["tilde-before-a-type", "~T", `${AN_ANNOTATION}~(?:int|str|bytes|float|bool|None)\\b`],
  [
    "or-between-types",
    "A or B",
    `\\bdef [^\\n]{0,120}${AN_ANNOTATION}(?:int|str|bytes|float|bool) or (?:${A_TYPE})\\b`,
  ],
  ["raises-clause", "def f() raises E", "\\bdef [^\\n]{0,120}[\\w\\])] (?:raises|throws) [A-Z]\\w{0,40}:"],
];
const OPERATOR_SYNTAX = OPERATORS.map(([name, code, shape]) => ({
  id: `syntax-${name}`,
  code,
  pattern: new RegExp(shape, "m"),
  exact: false,
}));

function named(code: string, slug: string, pattern: string, exact = true): NovelSyntax {
  return { id: `syntax-${slugOf(slug)}`, code, pattern: new RegExp(pattern), exact };
}

/** The made-up syntax in a snippet. `prose` is what its author wrote around it. */
export function findNovelSyntax(
  snippet: Pick<Snippet, "code" | "undefinedNames">,
  prose: string,
): NovelSyntax[] {
  const { code, undefinedNames } = snippet;
  const found = OPERATOR_SYNTAX.filter(({ pattern }) => pattern.test(code));
  for (const [, base, factory, rest = ""] of code.matchAll(KEYWORD_HOSTS)) {
    for (const [, keyword = ""] of rest.replace(/#.*/, "").matchAll(/, ?(\w+)=/g)) {
      if (SHIPPED_KEYWORDS.test(keyword) || STANDARD_CODE.test(`${keyword}=`)) continue;
      const form = base ? `class C(${base}, ${keyword}=...)` : `${factory}("T", ${keyword}=...)`;
      found.push(named(form, `${base ?? factory} ${keyword} keyword`, `\\b${keyword}=`));
    }
  }
  for (const [, key = ""] of code.matchAll(SPECIAL_KEY)) {
    if (!STANDARD_CODE.test(key)) found.push(named(key, `typeddict ${key} key`, `\\b${key}\\b`));
  }
  const imported = [...code.matchAll(FROM_TYPING)].flatMap(([, names, name]) =>
    (names ?? name ?? "").split(",").map((each) => each.trim().split(" ")[0] ?? ""),
  );
  // An undefined generic is mostly the author's own class, unless they are proposing it.
  const proposed = undefinedNames.filter(
    (name) =>
      code.includes(`${name}[`) &&
      prose.split(/\n\n/).some((text) => text.includes(name) && PROPOSING.test(text)),
  );
  for (const name of new Set([...imported, ...proposed])) {
    if (!/^[A-Z][a-z]\w+$/.test(name) || TYPING_NAMES.has(name)) continue;
    const pattern = `\\b${name}\\[|\`${name}\`|typing\\.${name}\\b|import [\\w, ]{0,100}\\b${name}\\b`;
    found.push(named(name, name, pattern, imported.includes(name)));
  }
  return found;
}
