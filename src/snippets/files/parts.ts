import { PROMPT, readCommand } from "../dialects/commands.ts";
import { FILE_HEADER, fileNamedIn } from "./names.ts";

/** One file among several things in a block. */
export interface Part {
  original: string;
  fileName: string | null;
  /** How many lines of the block come before it. */
  offset: number;
}

const SHOWS_FILE = /^(?:cat|bat|type|tee) [^|]*\.pyi?\b[^|]*$/;
const HERE_DOCUMENT = /<<-? *(["']?)([^"'>]+?)\1(?: *>|\s*$)/;

/** `a % b` has no prompt. */
const isTyped = (line: string): boolean =>
  /^[^\s#]/.test(line) &&
  ((PROMPT.test(line) && !/^[\w.]+ % /.test(line)) || /^[$%❯➜]\s*$/.test(line) || readCommand(line) !== null);

/** The files that a shell session shows with `cat`, or writes from a here-document. */
export function filesInSession(text: string): Part[] {
  const lines = /\b(?:cat|bat|type|tee) .{0,200}\.py/.test(text) ? text.split("\n") : [];
  return lines.flatMap((line, index) => {
    const typed = line.replace(PROMPT, "");
    const marker = HERE_DOCUMENT.exec(typed)?.[2];
    if (!SHOWS_FILE.test(typed) || (typed === line && !marker) || typed.split(/\.pyi?\b/).length > 2)
      return [];
    const rest = lines.slice(index + 1);
    const end = rest.findIndex((each) => (marker ? each.trim() === marker : isTyped(each)));
    const original = rest
      .slice(0, end < 0 ? undefined : end)
      .join("\n")
      .trimEnd();
    return [{ original, fileName: fileNamedIn(typed), offset: index + 1 }];
  });
}

/** A block with a comment such as `# main.py` over each of several files, one of which imports another. */
export function filesInBlock(text: string): Part[] {
  if (!text.includes(".py") || !text.includes("import")) return [];
  const headers = [...text.matchAll(new RegExp(FILE_HEADER, "gim"))];
  const parts = headers.map(({ 1: fileName = "", index }, at) => ({
    original: text.slice(index, headers[at + 1]?.index).trimEnd(),
    fileName,
    offset: text.slice(0, index).split("\n").length - 1,
  }));
  const isImported = ({ fileName }: { fileName: string }): boolean => {
    const module = fileName
      .replace(/(?:\/__init__)?\.pyi?$/, "")
      .split("/")
      .at(-1);
    return new RegExp(String.raw`^ *(?:from|import) .*\b${module}\b`, "m").test(text);
  };
  return headers[0]?.index === 0 && parts.length > 1 && parts.some(isImported) ? parts : [];
}
