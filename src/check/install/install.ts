import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "../../../db/errors.ts";
import type { Progress } from "../../base/progress.ts";
import type { Release } from "../checkers/checker.ts";
import { checkerOf } from "../checkers/index.ts";
import { releaseName } from "../names.ts";
import { lastWords, startChild, withFolder } from "../children.ts";
import {
  installationOf,
  isInstalled,
  TYPING_EXTENSIONS_VERSION,
  typingExtensionsFile,
  venvProgram,
} from "./locations.ts";
import { findPythons, hasUv } from "./pythons.ts";

const INSTALL_MS = 10 * 60 * 1000;

/** Puts a release in the cache, unless it is there. Throws a `UserError` that says why it could not. */
export async function install(release: Release, progress: Progress): Promise<void> {
  if (isInstalled(release)) return;
  progress(`Installing ${releaseName(release)}`, 0, 1);
  const { checker, version, pythons = [8, Infinity] } = release;
  await moveIntoPlace(
    installationOf(release),
    () => isInstalled(release),
    (scratch) =>
      checkerOf(release).registry === "PyPI"
        ? fromPypi(`${checker}==${version}`, pythons, scratch)
        : fromNpm(checker, version, scratch),
  );
}

export async function installTypingExtensions(): Promise<void> {
  const file = typingExtensionsFile();
  if (existsSync(file)) return;
  await moveIntoPlace(
    dirname(file),
    () => existsSync(file),
    async (scratch) => {
      const venv = await fromPypi(`typing_extensions==${TYPING_EXTENSIONS_VERSION}`, [9, Infinity], scratch);
      const locate = "import importlib.util as u; print(u.find_spec('typing_extensions').origin)";
      const source = await run(
        "Python",
        [venvProgram(venv, "python"), "-I", "-X", "utf8", "-c", locate],
        scratch,
      );
      const folder = join(scratch, "module");
      mkdirSync(folder);
      copyFileSync(source.trim(), join(folder, "typing_extensions.py"));
      return folder;
    },
  );
}

/** Makes a folder aside and then moves it, so that a killed or a second command never sees half of one. */
function moveIntoPlace(
  place: string,
  isThere: () => boolean,
  make: (scratch: string) => Promise<string>,
): Promise<void> {
  return withFolder(dirname(place), ".partial-", async (scratch) => {
    const made = await make(scratch);
    if (isThere()) return;
    rmSync(place, { recursive: true, force: true });
    renameSync(made, place);
  });
}

async function run(name: string, command: [string, ...string[]], cwd: string): Promise<string> {
  const output = await startChild(command, { cwd, timeout: INSTALL_MS }).ended;
  if (output.code === 0) return output.stdout;
  throw new UserError(`${name} said "${lastWords(output)}". Check ${name} and the network, then try again.`);
}

async function fromNpm(name: string, version: string, scratch: string): Promise<string> {
  // Without a manifest of its own, npm would install into whichever project lies above the cache.
  writeFileSync(join(scratch, "package.json"), "{}");
  const args = [
    "install",
    `${name}@${version}`,
    "--ignore-scripts",
    "--omit=optional",
    "--no-audit",
    "--no-fund",
  ];
  // On Windows npm is a batch file, which only the command interpreter can start.
  const npm: [string, ...string[]] = process.platform === "win32" ? ["cmd.exe", "/c", "npm"] : ["npm"];
  await run("npm", [...npm, ...args, "--fetch-retries=1", "--loglevel=error"], scratch);
  return join(scratch, "node_modules", name);
}

async function fromPypi(
  requirement: string,
  [oldest, newest]: [number, number],
  scratch: string,
): Promise<string> {
  const suitable = (await findPythons()).filter(({ minor }) => minor >= oldest && minor <= newest);
  const range = newest === Infinity ? " or later" : newest > oldest ? ` to 3.${newest}` : "";
  let fault: unknown = new UserError(
    `It needs Python 3.${oldest}${range}, and none was found. Install one, on PATH or with uv or pyenv.`,
  );
  // uv does not read pip's settings, the newest Python may lack wheels, and a system's own may lack venv.
  const withUv = (await hasUv()) ? suitable.slice(0, 1) : [];
  const attempts = [
    ...withUv.map(({ path }) => ({ path, fill: fillWithUv })),
    ...suitable.slice(0, 2).map(({ path }) => ({ path, fill: fillWithPip })),
  ];
  for (const [attempt, { path, fill }] of attempts.entries()) {
    const venv = join(scratch, `venv-${attempt}`);
    try {
      await fill(path, venv, requirement);
      return venv;
    } catch (error) {
      if (attempt === 0) fault = error;
    }
  }
  throw fault;
}

async function fillWithUv(python: string, venv: string, requirement: string): Promise<void> {
  const uv = (...args: string[]) => run("uv", ["uv", "--quiet", ...args], dirname(venv));
  await uv("venv", "--no-project", "--python", python, venv);
  await uv("pip", "install", "--compile-bytecode", "--python", venvProgram(venv, "python"), requirement);
}

async function fillWithPip(python: string, venv: string, requirement: string): Promise<void> {
  const pip = (...args: string[]) =>
    run("pip", [venvProgram(venv, "python"), "-I", "-m", "pip", "--quiet", ...args], dirname(venv));
  await run("Python's venv", [python, "-I", "-m", "venv", venv], dirname(venv));
  await pip("install", "--retries", "1", requirement);
  // ty reads the packages of the environment that it lies in, and would let a snippet import these.
  await pip("uninstall", "--yes", "pip", "setuptools");
}
