import { randomBytes } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import type { Program } from "../../../db/model/snippets.ts";

/** The part of a program that a checker sees. */
export type ProgramText = Pick<Program, "source" | "fileName"> &
  Partial<Pick<Program, "syntaxError">> & {
    files: { name: string; source: string }[];
  };

/** The files of one run, by their paths in its folder. */
export interface Project {
  files: Map<string, string>;
  /** The file of each program, in order. */
  entries: string[];
  /** How many folders above the project's a relative import could reach. */
  climb: number;
}

const FILE_NAME = /^(?:\w[\w-]*\/)*\w[\w-]*\.pyi?$/;
/** All that may stand between `from` and a name, in any checker's reading of code however broken. */
const AFTER_FROM = /from(?=((?:#[^\r\n]*|[^\w#])*))/g;
/** A program that needs more empty folders above it than this does not make the others wait for them. */
const USUAL_CLIMB = 8;
/** As many as fit in a path on every system. */
const HIGHEST_CLIMB = 300;

function climbOf({ source, files }: ProgramText): number {
  return [source, ...files.map((file) => file.source)]
    .flatMap((text) => [...text.matchAll(AFTER_FROM)])
    .reduce((most, [, between = ""]) => Math.max(most, between.split(".").length - 2), 0);
}

/** A post's files go by their own names, so they share a folder with no other post's. */
export function needsOwnProject(program: ProgramText): boolean {
  return program.files.length > 0 || climbOf(program) > USUAL_CLIMB;
}

/** Why a program cannot be kept to its own folder, if it cannot. */
export function whyUnfit(program: ProgramText): string | undefined {
  if (climbOf(program) > HIGHEST_CLIMB)
    return `A relative import in it climbs over ${HIGHEST_CLIMB} folders.`;
  const names = [program.fileName ?? [], program.files.map(({ name }) => name)].flat();
  return names.every((name) => FILE_NAME.test(name))
    ? undefined
    : "One of its files has a name that is not plain.";
}

/** No program can import another, because none can know another's name. */
export function planProject(programs: ProgramText[]): Project {
  const files = new Map<string, string>();
  const entries = programs.map(({ source, fileName, files: others }) => {
    const random = `m${randomBytes(8).toString("hex")}${fileName?.endsWith(".pyi") ? ".pyi" : ".py"}`;
    const entry = others.length > 0 && fileName ? fileName : random;
    for (const file of others) files.set(file.name, file.source);
    files.set(entry, source);
    return entry;
  });
  // Posts leave out empty `__init__.py` files, without which checkers give a module different names.
  for (const name of files.keys()) {
    const folder = posix.dirname(name.replace(/\/__init__\.pyi?$/, ""));
    const marker = `${folder}/__init__.py`;
    if (folder !== "." && !files.has(marker) && !files.has(`${marker}i`)) files.set(marker, "");
  }
  return { files, entries, climb: Math.max(...programs.map(climbOf)) };
}

/** Writes files under as many empty folders as an import could climb, and gives the folder that holds them. */
export function writeProject(scratch: string, climb: number, files: [string, string][]): string {
  const root = join(scratch, "0/".repeat(climb), "project");
  for (const folder of new Set(files.map(([name]) => dirname(name))))
    mkdirSync(join(root, folder), { recursive: true });
  for (const [name, text] of files) writeFileSync(join(root, name), text);
  return root;
}
