import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";

const workspace = new Workspace({}, PositionEncoding.Utf16);

/** Ruff's tree for valid code, without positions. */
export function syntaxTree(code: string): string {
  return workspace.parse(code).replace(/^ *(?:\w*range: \d+\.\.\d+,\n)?/gm, "");
}

/** The same tree with the white space inside its strings collapsed, which nothing could give back. */
export const withCollapsedStrings = (tree: string): string => tree.replace(/(?:\\[nt]| )+/g, " ");
