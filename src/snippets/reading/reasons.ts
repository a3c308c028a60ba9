import type { Snippet } from "../../../db/model/snippets.ts";
import { isPython2Builtin } from "../../parse/python/builtins.ts";
import { type ImportedName, isImport, readImport } from "../../parse/python/parts.ts";
import type { Finding } from "./findings.ts";

const PYTHON_2 =
  /(?:^|[:;])[ \t]*(?:(?:print|exec) +[^ =(]|raise +[\w.]+ *,)|\b(?:\d+L|0\d*[1-7])\b(?!["'.:-])|\w ?<> ?\w|\bur["']|\bdef \w+\((?:\w+, )*\(/m;
const MOST_NAMES = 8;

const firstLine = (message: string): string => (message.split("\n")[0] ?? "").replace(/\.$/, "");

function list(names: string[]): string {
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "";
  return names.slice(0, MOST_NAMES).join(", ") + more;
}

export function explainSyntax({ code, program }: Snippet, first: Finding | undefined): string {
  const problem = program.syntaxError;
  if (!problem) return `This checker does not accept the syntax of line ${first?.codeLine}.`;
  if (PYTHON_2.test(code.split("\n")[problem.line - 1] ?? "")) return `Line ${problem.line} is Python 2.`;
  return `Line ${problem.line} is not Python: ${firstLine(problem.message)}.`;
}

const quotedName = ({ message }: Finding): string[] => /["'`]([\w.]+)["'`]/.exec(message)?.slice(1) ?? [];

/** The names that the message singles out, or else the whole module. */
function missingImports({ statement, message }: Finding): string[] {
  const imported = readImport(statement?.tokens ?? []);
  const named = imported.filter(({ token }) => firstLine(message).split(/["'`]/).includes(token.text));
  const spell = ({ module, token }: ImportedName): string =>
    module === token.text ? module : `${module}.${token.text}`;
  return named.length > 0 ? named.map(spell) : imported.map(({ module }) => module);
}

/** Says what is missing, by name. */
export function explainGaps({ undefinedNames, program }: Snippet, gaps: Finding[]): string {
  const importing = gaps.filter(({ statement }) => statement && isImport(statement.tokens));
  const imports = new Set(importing.flatMap(missingImports));
  const others = gaps.filter((gap) => !importing.includes(gap) && gap.blame !== "guess");
  const isMissingName = (gap: Finding): boolean =>
    gap.blame === "context" || undefinedNames.includes(quotedName(gap)[0] ?? "");
  const names = [...new Set(others.filter(isMissingName).flatMap(quotedName))];
  const broken = others.find((gap) => !isMissingName(gap));
  const sentences = [
    names.length > 0 &&
      `Not defined: ${list(names.map((name) => (isPython2Builtin(name) ? `${name} (Python 2)` : name)))}.`,
    imports.size > 0 && `This checker cannot import: ${list([...imports])}.`,
    gaps.some(({ blame }) => blame === "guess") &&
      `Taken from a distant example, and perhaps not what was meant: ${list(program.guessedNames)}.`,
    broken && `This checker rejects the set-up: ${firstLine(broken.message)}.`,
  ];
  return sentences.filter(Boolean).join(" ") || `${firstLine(gaps[0]?.message ?? "")}.`;
}
