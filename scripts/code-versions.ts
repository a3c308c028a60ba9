import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digestSources } from "../db/code-version.ts";
import { PACKAGE_ROOT } from "../src/base/package-paths.ts";
import { globSources } from "./import-graph.ts";

/** The bundler's `define` that answers every call of `codeVersion` in the sources. */
export function defineCodeVersions(): Record<string, string> {
  const sources = globSources(["db", "ingest", "src", "site"].map((folder) => join(PACKAGE_ROOT, folder)));
  const asked = sources.flatMap((source) =>
    [...readFileSync(source, "utf8").matchAll(/\bcodeVersion\(\s*"([^"]+)"/g)].map(([, file = ""]) => file),
  );
  const versions = [...new Set(asked)].map((file) => [file, digestSources(PACKAGE_ROOT, file)]);
  return { COMPILED_CODE_VERSIONS: JSON.stringify(Object.fromEntries(versions)) };
}
