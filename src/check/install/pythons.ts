import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { startChild } from "../children.ts";

export interface Python {
  path: string;
  /** 11 for Python 3.11. */
  minor: number;
}

const PYTHON_NAME = /^python(?:3(?:\.\d+)?)?(?:\.exe)?$/;
const ASK_VERSION =
  "import sys; print('%s %d.%d %s' % (sys.implementation.name, *sys.version_info[:2], sys.executable))";
const ANSWER_MS = 30_000;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** What a command prints, or nothing if it is missing or fails. */
async function ask(...command: [string, ...string[]]): Promise<string> {
  try {
    const { code, stdout } = await startChild(command, { timeout: ANSWER_MS }).ended;
    return code === 0 ? stdout.trim() : "";
  } catch {
    // Node throws at once for a path that leads through a file, such as the `.lock` among uv's Pythons.
    return "";
  }
}

export async function hasUv(): Promise<boolean> {
  return (await ask("uv", "--version")) !== "";
}

/** Version managers keep each Python in a folder of its own, and put only the chosen one on PATH. */
async function managedPythons(folders: string[]): Promise<string[]> {
  const shims = folders.filter((folder) => /[\\/]shims[\\/]?$/.test(folder));
  const roots = [
    ...shims.flatMap((folder) => [join(folder, "../versions"), join(folder, "../installs/python")]),
    process.env.PYENV_ROOT ? join(process.env.PYENV_ROOT, "versions") : join(homedir(), ".pyenv/versions"),
    await ask("uv", "python", "dir"),
  ];
  const program = process.platform === "win32" ? "python.exe" : "bin/python3";
  return roots.filter(Boolean).flatMap((root) => namesIn(root).map((name) => join(root, name, program)));
}

async function searchPythons(): Promise<Python[]> {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = folders.flatMap((folder) =>
    namesIn(folder)
      .filter((name) => PYTHON_NAME.test(name))
      .map((name) => join(folder, name)),
  );
  const pythons = new Map<string, Python>();
  for (const candidate of new Set([...onPath, ...(await managedPythons(folders))])) {
    const [, minor, path] =
      /^cpython 3\.(\d+) (.+)$/.exec(await ask(candidate, "-I", "-c", ASK_VERSION)) ?? [];
    if (path) pythons.set(path, { path, minor: Number(minor) });
  }
  return [...pythons.values()].sort((a, b) => b.minor - a.minor);
}

let found: Promise<Python[]> | undefined;

/** Every CPython 3 on PATH or kept by uv, pyenv, asdf or mise, newest first. None is ever downloaded. */
export function findPythons(): Promise<Python[]> {
  return (found ??= searchPythons());
}
