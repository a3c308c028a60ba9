import { dialectNamed } from "./names.ts";
import type { Dialect } from "./table.ts";

export interface Command {
  checker: string;
  options: [name: string, value: string][];
  /** The Python files that it names. */
  files: string[];
}

/** A shell's prompt, with the folder and branch that some show. */
export const PROMPT =
  /^(?:➜ +(?:\S+ +git:\(\S+\) +(?:✗ +)?|\S+ +(?=cat |uvx? ))?|(?:\([\w.-]+\) )?(?:PS [^>]{1,120}> ?|[A-Z]:\\[^>]{0,120}> ?|(?:\S+@\S+ \S+ |[^\s#>]{1,80} ?)?[$%❯▶λ] +|> +))/;

const RUNNER = /^(?:uvx?|python[\d.]*|py|npx|pipx|poetry|pdm|hatch|pixi|cargo|time|[A-Z_]+=\S*)$/;
const ARGUMENT = /^(?:check$|-|[^\d\s]*[./\\])/;

/** Flags, each with its value or `true`. */
export function readFlags(words: string[], { valuedFlags }: Partial<Dialect> = {}): Command["options"] {
  return words.flatMap((word, index): Command["options"] => {
    const [, name, attached] = /^--([a-z][\w-]*)(?:=(.*))?$/i.exec(word) ?? [];
    if (!name || /^(?:version|help)$/.test(name)) return [];
    const next = words[index + 1] ?? "-";
    const takesNext = (valuedFlags?.test(name) || /^\d/.test(next)) && !next.startsWith("-");
    const value = attached ?? (takesNext ? next : "true");
    return value.split(",").map((item) => [name, item.replace(/^["']|["']$/g, "")]);
  });
}

/** A line that runs a checker, by itself or through a tool such as `uvx`. */
export function readCommand(line: string): Command | null {
  const typed = line.trim().replace(PROMPT, "");
  const words = typed.replace(/ +(?:#|\||2?>).*/, "").split(/\s+/);
  const dialects = words.map((word) => dialectNamed(word.replace(/^.*[/\\]|(?:@.*|\.exe)$/g, "")));
  const isRun = RUNNER.test(words[0] ?? "") && !words.some((word) => /^(?:install|add|show)$/.test(word));
  const at = dialects.findIndex(
    (dialect, index) =>
      dialect && (index === 0 || (isRun && !/^--(?:with|from)$/.test(words[index - 1] ?? ""))),
  );
  const [dialect, rest] = [dialects[at], words.slice(at + 1)];
  const isTyped = typed !== line.trim() || at > 0;
  if (!dialect || /^-*version$/.test(rest[0] ?? "") || !(isTyped || ARGUMENT.test(rest[0] ?? "")))
    return null;
  return {
    checker: dialect.id,
    options: readFlags(rest, dialect),
    files: rest.filter((word) => /\.pyi?$/.test(word)),
  };
}
