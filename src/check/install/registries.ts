import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UserError } from "../../../db/errors.ts";
import { lastWords, startChild } from "../children.ts";
import { venvProgram } from "./locations.ts";
import { findPythons, hasUv } from "./pythons.ts";

const INSTALL_MS = 10 * 60 * 1000;

interface PypiOrder {
  requirements: string[];
  /** The oldest and newest minor versions of Python 3 that will do. */
  pythons: [number, number];
  /** Nothing of them may run, so only wheels will do, and none is compiled. */
  onlyToRead?: boolean;
}

async function run(name: string, command: [string, ...string[]], cwd: string): Promise<string> {
  const output = await startChild(command, { cwd, timeout: INSTALL_MS }).ended;
  if (output.code === 0) return output.stdout;
  throw new UserError(`${name} said "${lastWords(output)}". Check ${name} and the network, then try again.`);
}

/** Installs a package under `scratch`, and gives its folder. */
export async function fromNpm(name: string, version: string, scratch: string): Promise<string> {
  // Without a manifest of its own, npm would install into whichever project lies above the cache.
  writeFileSync(join(scratch, "package.json"), "{}");
  const args = [
    "install",
    `${name}@${version}`,
    "--ignore-scripts",
    "--omit=optional",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
  ];
  // On Windows npm is a batch file, which only the command interpreter can start.
  const npm: [string, ...string[]] = process.platform === "win32" ? ["cmd.exe", "/c", "npm"] : ["npm"];
  await run("npm", [...npm, ...args, "--fetch-retries=1", "--loglevel=error"], scratch);
  return join(scratch, "node_modules", name);
}

/** Makes a virtual environment under `scratch` that holds nothing but these packages, and gives its folder. */
export async function fromPypi(order: PypiOrder, scratch: string): Promise<string> {
  const [oldest, newest] = order.pythons;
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
      await fill(path, venv, order);
      return venv;
    } catch (error) {
      if (attempt === 0) fault = error;
    }
  }
  throw fault;
}

async function fillWithUv(
  python: string,
  venv: string,
  { requirements, onlyToRead }: PypiOrder,
): Promise<void> {
  const uv = (...args: string[]) => run("uv", ["uv", "--quiet", ...args], dirname(venv));
  await uv("venv", "--no-project", "--python", python, venv);
  const manner = onlyToRead ? "--only-binary=:all:" : "--compile-bytecode";
  await uv("pip", "install", manner, "--python", venvProgram(venv, "python"), ...requirements);
}

async function fillWithPip(
  python: string,
  venv: string,
  { requirements, onlyToRead }: PypiOrder,
): Promise<void> {
  const makeVenv = (...args: string[]) =>
    run("Python's venv", [python, "-I", "-m", "venv", ...args], dirname(venv));
  const pip = (host: string, ...args: string[]) =>
    run("pip", [host, "-I", "-m", "pip", "--quiet", ...args], dirname(venv));
  const wanted = [
    "--retries=1",
    ...(onlyToRead ? ["--only-binary=:all:", "--no-compile"] : []),
    ...requirements,
  ];
  await makeVenv("--without-pip", venv);
  // Making a new pip takes longer than most installs, so the Python's own is used if it can serve another environment.
  const target = `--python=${venvProgram(venv, "python")}`;
  if (
    await pip(python, target, "--version").then(
      () => true,
      () => false,
    )
  )
    return void (await pip(python, target, "install", ...wanted));
  await makeVenv(`${venv}-pip`);
  await pip(
    venvProgram(`${venv}-pip`, "python"),
    "install",
    `--prefix=${venv}`,
    "--ignore-installed",
    ...wanted,
  );
}
