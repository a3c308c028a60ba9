import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { digest } from "../../db/digest.ts";
import { lacks, TEST_CACHE } from "./paths.ts";

const run = promisify(execFile);
const WINDOWS = process.platform === "win32";
const PYTHON = WINDOWS ? "python" : "python3";

export const lacksPython = () =>
  lacks("Python 3", spawnSync(PYTHON, ["-c", "import ensurepip"]).status === 0);

/** The interpreter of a virtual environment that holds these packages. Run its tools with `-m`. */
export async function pythonWith(...requirements: string[]) {
  const interpreter = (folder: string) => join(folder, WINDOWS ? "Scripts/python.exe" : "bin/python");
  const folder = join(TEST_CACHE, `venv-${digest(...requirements)}`);
  if (!existsSync(interpreter(folder))) {
    const partial = `${folder}.${process.pid}`;
    mkdirSync(TEST_CACHE, { recursive: true });
    await run(PYTHON, ["-m", "venv", partial]);
    await run(interpreter(partial), ["-m", "pip", "install", "--quiet", ...requirements]);
    if (existsSync(interpreter(folder))) rmSync(partial, { recursive: true });
    else {
      rmSync(folder, { recursive: true, force: true });
      renameSync(partial, folder);
    }
  }
  return interpreter(folder);
}
