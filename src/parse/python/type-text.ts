/** A type as a checker prints it or an author writes it: the members of a union, each in one spelling. */
type Union = string[];

interface Reader {
  tokens: string[];
  at: number;
}

const TOKEN =
  /[bB]?"(?:[^"\\]|\\.)*"|[bB]?'(?:[^'\\]|\\.)*'|\.\.\.|->|-?[\p{L}\p{N}_][\p{L}\p{N}_.@`-]*|\S/gu;
const LONGEST_TYPE = 2000;

const SPELLINGS = new Map(
  Object.entries({
    List: "list",
    Dict: "dict",
    Set: "set",
    FrozenSet: "frozenset",
    Tuple: "tuple",
    Type: "type",
    Deque: "deque",
    DefaultDict: "defaultdict",
    Text: "str",
    NoneType: "None",
    NoReturn: "Never",
    Unknown: "Any",
  }),
);

/** One spelling for each type, so that `Union[A, B]`, `B | A` and `m.A | m.B` compare equal. */
export function normaliseType(text: string): string {
  return parseType(text)?.join(" | ") ?? text.trim().replace(/\s+/g, " ");
}

/** The sorted members of a type, or null for text that is no type expression. */
export function parseType(text: string): Union | null {
  if (text.length > LONGEST_TYPE) return null;
  const reader = { tokens: text.replaceAll("<nothing>", "Never").match(TOKEN) ?? [], at: 0 };
  const union = readUnion(reader);
  return reader.at === reader.tokens.length ? union : null;
}

function take(reader: Reader, token: string): boolean {
  if (reader.tokens[reader.at] !== token) return false;
  reader.at++;
  return true;
}

function readUnion(reader: Reader): Union | null {
  const members: Union = [];
  do {
    const next = readMember(reader);
    if (!next) return null;
    members.push(...next);
    // mypy marks an inferred type with `*`, and a literal that may widen with `?`.
    while (take(reader, "*") || take(reader, "?"));
  } while (take(reader, "|"));
  return simplify(members);
}

function simplify(members: Union): Union {
  const distinct = new Set(members);
  if (distinct.has("Literal[True]") && distinct.has("Literal[False]")) {
    distinct.delete("Literal[True]");
    distinct.delete("Literal[False]");
    distinct.add("bool");
  }
  return [...distinct].sort();
}

function readMember(reader: Reader): Union | null {
  const token = reader.tokens[reader.at++] ?? "";
  if (token === "...") return [token];
  if (token === "*") return readMember(reader)?.map((member) => `*${member}`) ?? null;
  if (token === "(") return take(reader, ")") ? ["()"] : readSignature(reader);
  if (token === "[") return applied("", readArguments(reader, "]"));
  if (/^b?["']/i.test(token)) return [token.replace(/^(b?)["'](.*)["']$/is, "$1'$2'")];
  if (!/^-?[\p{L}\p{N}_]/u.test(token)) return null;
  if (token === "TypedDict" && take(reader, "(")) return readMypyTypedDict(reader);
  if (token === "Literal" && take(reader, "[")) return readLiteral(reader);
  const bare = token.replace(/[@`].*/, "").replace(/^.*\./, "");
  const name = SPELLINGS.get(bare) ?? bare;
  if (!take(reader, "[")) return [name];
  if (name === "Literal") return readLiteral(reader);
  const parameters = readArguments(reader, "]");
  if (parameters && name === "Union") return parameters.flat();
  if (parameters && name === "Optional") return [...parameters.flat(), "None"];
  return applied(name, parameters);
}

function applied(name: string, parameters: Union[] | null): Union | null {
  return parameters && [`${name}[${parameters.map((union) => union.join(" | ")).join(", ")}]`];
}

function readArguments(reader: Reader, closer: string): Union[] | null {
  const parameters: Union[] = [];
  while (!take(reader, closer)) {
    const parameter = readUnion(reader);
    if (!parameter || (!take(reader, ",") && reader.tokens[reader.at] !== closer)) return null;
    parameters.push(parameter);
  }
  return parameters;
}

function readLiteral(reader: Reader): Union | null {
  const values = readArguments(reader, "]")?.flat();
  return values?.map((value) => (value === "None" ? value : `Literal[${value}]`)) ?? null;
}

/** `(int, str) -> bool` is a Callable; without the arrow the brackets only group. */
function readSignature(reader: Reader): Union | null {
  const parameters = readArguments(reader, ")");
  if (!take(reader, "->")) return parameters?.length === 1 ? parameters.flat() : null;
  const [taken, returned] = [applied("", parameters), readUnion(reader)];
  return taken && returned && applied("Callable", [taken[0] === "[...]" ? ["..."] : taken, returned]);
}

/** mypy prints `TypedDict('m.Movie', {'name': builtins.str})` where the others print `Movie`. */
function readMypyTypedDict(reader: Reader): Union | null {
  const name = /^["']?(?:.*\.)?(\w+)(?:@\d+)?["']?$/.exec(reader.tokens[reader.at] ?? "")?.[1];
  for (let depth = 1; depth > 0 && reader.at < reader.tokens.length; reader.at++) {
    if (reader.tokens[reader.at] === "(") depth++;
    if (reader.tokens[reader.at] === ")") depth--;
  }
  return name ? [name] : null;
}
