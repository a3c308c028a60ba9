import type { Document } from "../document.ts";

/** A relative path of plain names, so that it can be written anywhere. */
const PATH = String.raw`(?<![\w./\\-])(?:\./)?((?:[A-Za-z_][\w-]{0,60}/){0,8}[A-Za-z_][\w-]{0,60}\.pyi?)(?![\w/]|\.\w)`;
const PATHS = new RegExp(PATH, "g");

/** A comment that holds only a file's name. */
export const FILE_HEADER = new RegExp(
  String.raw`^#+[ =*-]*(?:(?:file(?:name)?|in|contents? of):? +)?\x60?${PATH}\x60?:?[ =*#-]*$`,
  "im",
);

const IN_STUB =
  /\b(?:in|as|this|the following|a) (?:a |the )?(?:stub(?: file)?|\W*\.pyi\W* file)(?:,[^,]*|\W*)$/i;
const STUB_FILE = "snippet.pyi";
const LONGEST_LABEL = 160;

export function fileNamedIn(text: string): string | null {
  const names = new Set([...text.matchAll(PATHS)].map(([, name]) => name));
  return names.size === 1 ? ([...names][0] ?? null) : null;
}

/** "`main.py`:" and "Save this as main.py:" name the code below them. */
function readLabel(text: string): string | null {
  const last =
    text
      .replace(/\]\([^)]*\)|<\/?\w+>/g, "")
      .trim()
      .split(/\n|(?<=\.) +/)
      .at(-1) ?? "";
  if (last.length > LONGEST_LABEL || !(/:\W*$/.test(last) || last.split(" ").length <= 3)) return null;
  return fileNamedIn(last) ?? (IN_STUB.test(last) ? STUB_FILE : null);
}

/** The name of the file that a block shows: from its first line, its fence, or the words above it. */
export function nameFile({ blocks, body = "" }: Document, index: number, code: string): string | null {
  const header = FILE_HEADER.exec(code.split("\n", 1)[0] ?? "")?.[1];
  if (header) return header;
  const [block, above] = [blocks[index], blocks[index - 1]];
  const lineAbove = /(?:```|~~~).{0,80}(?:pyi|\.py)/.test(body) ? body.split("\n", block?.line).at(-2) : "";
  const fence = /^[\s>]*(?:```|~~~)(.*)/.exec(lineAbove ?? "")?.[1] ?? "";
  const isLabel = above && !above.language && above.depth === block?.depth && /\.py|stub/i.test(above.text);
  return (
    fileNamedIn(fence) ??
    (isLabel ? readLabel(above.text) : null) ??
    (/^\W*pyi\b/.test(fence) ? STUB_FILE : null)
  );
}

export const isStub = (fileName: string | null): boolean => fileName?.endsWith(".pyi") ?? false;

/** A stub that stands alone gets a name that hides no real module. */
export const nameAlone = (fileName: string | null): string | null => (isStub(fileName) ? STUB_FILE : null);
