import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { digest } from "./digest.ts";

/** Defined by `scripts/compile.ts`, because the package has no sources to read. */
declare const COMPILED_CODE_VERSIONS: Record<string, string> | undefined;

const IMPORT = /^(?:import|export)(?! type )[\w\s{},*]*"([^"]+)"|\bimport\("([^"]+)"\)/gm;

const known = new Map(
  Object.entries(typeof COMPILED_CODE_VERSIONS === "undefined" ? {} : COMPILED_CODE_VERSIONS),
);

/**
 * Stands for a source file, all the code that it imports, and the libraries that they use. Whatever is cached under
 * it is recomputed when any of those changes. Give the path from the project's root, as a literal.
 */
export function codeVersion(file: string): string {
  const version = known.get(file) ?? digestSources(join(fileURLToPath(import.meta.url), "../.."), file);
  known.set(file, version);
  return version;
}

export function digestSources(root: string, entry: string): string {
  const read = (path: string): string => readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
  const { dependencies } = JSON.parse(read("package.json")) as { dependencies: Record<string, string> };
  const files = new Set([entry]);
  const parts: string[] = [];
  for (const file of files) {
    const text = read(file);
    parts.push(text);
    for (const [, stated, dynamic] of file.endsWith(".ts") ? text.matchAll(IMPORT) : []) {
      const name = stated ?? dynamic ?? "";
      if (/^\.\.?\//.test(name)) files.add(posix.join(posix.dirname(file), name));
      else parts.push(dependencies[name] ?? "");
    }
  }
  return digest(...parts);
}
