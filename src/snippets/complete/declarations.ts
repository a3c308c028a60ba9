import { hasDecorator, type Statement } from "../../parse/python/outline.ts";
import { declaredName, isImport, isTypeAlias, readDeclaration } from "../../parse/python/parts.ts";
import type { Token } from "../../parse/python/tokens.ts";

export type Kind = "import" | "class" | "function" | "type-variable" | "alias" | "annotated" | "variable";

const TYPE_VARIABLE_MAKER = /^(?:TypeVar|TypeVarTuple|ParamSpec)$/;
const TYPE_MAKER = /^(?:NewType|NamedTuple|namedtuple|TypedDict|TypeAliasType|Enum)$/;

/** The call that makes a type, as in `T = typing.TypeVar("T")`: its name, and the string that repeats the target. */
export function readMaker({ tokens }: Statement): { maker: string; label: Token } | null {
  const opener = tokens.slice(0, 6).findIndex(({ text }) => text === "(");
  const [maker = "", label] = [tokens[opener - 1]?.text, tokens[opener + 1]];
  const makesType = TYPE_VARIABLE_MAKER.test(maker) || TYPE_MAKER.test(maker);
  return tokens[1]?.text === "=" && makesType && label?.kind === "string" ? { maker, label } : null;
}

/** What a statement makes of the names that it binds. */
export function kindOf(statement: Statement): Kind {
  const { keyword, tokens } = statement;
  if (keyword) return keyword === "class" ? "class" : keyword === "def" ? "function" : "variable";
  if (isImport(tokens)) return "import";
  const made = readMaker(statement);
  if (made) return TYPE_VARIABLE_MAKER.test(made.maker) ? "type-variable" : "alias";
  const declaration = readDeclaration(tokens);
  if (isTypeAlias(tokens) || declaration.annotation.at(-1)?.text === "TypeAlias") return "alias";
  if (declaration.annotation.length > 0) return "annotated";
  const isTypeName = /^_?[A-Z](?:\w*[a-z]|\d?$)/.test(declaredName(declaration)?.text ?? "");
  const isType = declaration.value[0]?.kind === "name" && declaration.value.at(-1)?.text !== ")";
  return isTypeName && isType ? "alias" : "variable";
}

const isOverload = (statement: Statement): boolean => hasDecorator(statement, /^overload$/);

/** Whether a definition adds to the one before it, as overloads and a property's setter do. */
export function continues(statement: Statement, previous: Statement): boolean {
  return isOverload(previous) || hasDecorator(statement, /^(?:setter|getter|deleter|register)$/);
}
