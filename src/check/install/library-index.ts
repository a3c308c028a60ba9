import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Program } from "../../../db/model/snippets.ts";
import type { Libraries } from "../checkers/checker.ts";
import { librariesFolder, sitePackagesOf, venvProgram } from "./locations.ts";

const IMPORT = /\bfrom\s+(\w*)[\w.]*\s+import\b|\bimport[ \t]+([\w., \t]+)/g;
/** A module, or a package's folder, at the start of a line of a wheel's RECORD. */
const TOP_LEVEL = /^(\w+)(?:-stubs)?(?:\/.*)?\.pyi?,/gm;
/** Every checker has a stub for it that comes first. */
const IN_TYPESHED = "typing_extensions";

const known = new Map<string, Libraries | null>();

function readLibraries(venv: string): Libraries | null {
  if (!existsSync(venvProgram(venv, "python"))) return null;
  const sitePackages = sitePackagesOf(venv);
  const modules: Libraries["modules"] = Object.create(null) as Libraries["modules"];
  for (const entry of readdirSync(sitePackages).sort()) {
    const [, name, version] = /^(.+)-([^-]+)\.dist-info$/.exec(entry) ?? [];
    if (!name || name === IN_TYPESHED) continue;
    const record = readFileSync(join(sitePackages, entry, "RECORD"), "utf8");
    for (const module of new Set([...record.matchAll(TOP_LEVEL)].map(([, module = ""]) => module)))
      (modules[module] ??= []).push(`${name.toLowerCase().replaceAll("_", "-")} ${version}`);
  }
  return { venv, python: venvProgram(venv, "python"), sitePackages, modules };
}

/** What `typelore checkers install --libraries` has installed. It is read once, unless asked `afresh`. */
export function installedLibraries(afresh = false): Libraries | null {
  const venv = librariesFolder();
  if (afresh || !known.has(venv)) known.set(venv, readLibraries(venv));
  return known.get(venv) ?? null;
}

/** Each package with its version, those that came as dependencies included. */
export function listPackages(libraries: Libraries | null): string[] {
  return [...new Set(Object.values(libraries?.modules ?? {}).flat())].sort();
}

export function librariesImportedBy({ source, files }: Program, { modules }: Libraries): string[] {
  const imported = [source, ...files.map((file) => file.source)]
    .flatMap((text) => [...text.matchAll(IMPORT)])
    .flatMap(
      ([, module, list = ""]) => module ?? list.split(",").map((item) => /\w*/.exec(item.trim())?.[0] ?? ""),
    );
  return [...new Set(imported.flatMap((module) => modules[module] ?? []))].sort();
}
