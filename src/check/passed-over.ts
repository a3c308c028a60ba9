import type { Block } from "../../db/model/blocks.ts";
import type { Snippet } from "../../db/model/snippets.ts";

const PYTHON = String.raw`(?:python[23]?|py[3i]?|pycon|ipython3?)(?![\w-])`;
const FENCE = new RegExp(
  String.raw`^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?(\`{3,}|~{3,}) *(?:\{code(?:-block)?\} *|\{ *\.?)?${PYTHON}[^\`]*$`,
  "i",
);
const DIRECTIVE = new RegExp(String.raw`^ *\.\. +(?:code|code-block|sourcecode):: *${PYTHON}`, "i");

const READ_AS: Record<string, string> = {
  checker: "a checker's output",
  traceback: "a traceback",
  shell: "a shell session",
  diff: "a diff",
};

export interface PassedOver {
  /** The line of the body on which its label stands. */
  line: number;
  why: string;
}

const compact = (text: string): string => text.replace(/[\s>]+/g, "");

/** The lines under a label of Python on this line, or undefined if it has none. */
function labelledLines(lines: string[], at: number): string[] | undefined {
  const opener = lines[at] ?? "";
  const fence = FENCE.exec(opener)?.[1];
  if (!fence && !DIRECTIVE.test(opener)) return undefined;
  const rest = lines.slice(at + 1);
  const end = rest.findIndex((line) =>
    fence ? compact(line).startsWith(fence) : line.trim() !== "" && line.search(/\S/) <= opener.search(/\S/),
  );
  return end < 0 ? rest : rest.slice(0, end);
}

/** The fences of a body that are labelled as Python and gave no snippet. `thread` has the snippets it may repeat. */
export function findPassedOver(
  body: string,
  read: { blocks: Block[]; snippets: Snippet[] },
  thread: Snippet[],
): PassedOver[] {
  const lines = body.split(/\r?\n/);
  const checked = new Set(thread.map(({ original }) => compact(original)));
  return lines.flatMap((_, at) => {
    const inside = labelledLines(lines, at);
    const text = compact(inside?.join("") ?? "");
    if (!inside || !text || checked.has(text)) return [];
    const isInside = ({ line }: { line: number }) => line > at && line <= at + 1 + inside.length;
    if (read.snippets.some(isInside)) return [];
    const block = read.blocks.find(isInside);
    // A quotation is checked where it was first written.
    if (block?.origin) return [];
    const readAs = READ_AS[block?.language ?? ""];
    return [{ line: at + 1, why: readAs ? `it reads as ${readAs}` : "it does not read as Python" }];
  });
}
