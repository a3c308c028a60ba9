import { posix } from "node:path";
import type { Program, ProgramFile } from "../../../db/model/snippets.ts";
import { isImport, readImport } from "../../parse/python/parts.ts";
import type { Module } from "../../parse/python/scopes.ts";
import { isStandardModule } from "../complete/standard-names.ts";
import { nameAlone } from "./names.ts";

/** A snippet of the post, as a file that others may import. */
export interface Sibling {
  id: string;
  fileName: string | null;
  module: Module;
  source: string;
}

const MOST_FILES = 20;

const pathOf = (fileName: string): string => fileName.replace(/(?:(?:^|\/)__init__)?\.pyi?$/, "");

/** The paths that a file's imports may mean, with the packages above them. Those of relative imports are whole. */
function importedPaths({ module, fileName }: Sibling): { path: string; isRelative: boolean }[] {
  return module.statements.flatMap(({ tokens }) =>
    (isImport(tokens) ? readImport(tokens) : []).flatMap(({ text }) => {
      const [, from = "", name = ""] = /^(?:from (\S+) )?import ([\w.]*)/.exec(text) ?? [];
      const dots = /^\.*/.exec(from)?.[0].length ?? 0;
      const parts = `${from.slice(dots)}.${name}`.split(".").filter(Boolean);
      if (dots > 0 ? !fileName : isStandardModule(parts[0] ?? "")) return [];
      const base = dots > 0 ? posix.join(fileName ?? "", "../".repeat(dots)) : "";
      return parts.map((_, index) => ({
        path: posix.join(base, ...parts.slice(0, index + 1)),
        isRelative: dots > 0,
      }));
    }),
  );
}

/** The other files of its post that a snippet needs, and the name that it must have among them. */
export function linkFiles(own: Sibling, all: Sibling[]): Pick<Program, "fileName" | "files"> {
  const at = all.indexOf(own);
  // Of two versions of a file, the nearest one above is meant.
  const nearest = [...all.slice(0, at).reverse(), ...all.slice(at + 1)]
    .filter(({ fileName }) => fileName)
    .slice(0, 5 * MOST_FILES);
  const others = nearest.filter(
    ({ fileName }, index) =>
      fileName !== own.fileName && nearest.findIndex((other) => other.fileName === fileName) === index,
  );
  const needed = new Set([own]);
  let root: string | undefined;
  for (const file of others.length > 0 ? needed : []) {
    for (const { path, isRelative } of importedPaths(file)) {
      for (const other of others) {
        const whole = pathOf(other.fileName ?? "");
        if (needed.size > MOST_FILES || !(whole === path || (!isRelative && whole.endsWith(`/${path}`))))
          continue;
        needed.add(other);
        if (!isRelative) root ??= whole.slice(0, -path.length);
      }
    }
  }
  if (needed.size === 1) return { fileName: nameAlone(own.fileName), files: [] };
  // Paths count from where the absolute imports start. With only relative ones, the files need a package.
  const rebase = (name: string): string =>
    root === undefined ? `package/${name}` : name.startsWith(root) ? name.slice(root.length) : name;
  const files = [...needed].slice(1).map(({ fileName, source, id }): ProgramFile => ({
    name: rebase(fileName ?? ""),
    source,
    snippetId: id,
  }));
  return { fileName: rebase(own.fileName ?? "snippet.py"), files };
}
