import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Progress } from "../../base/progress.ts";
import { moveIntoPlace } from "./install.ts";
import { installedLibraries } from "./library-index.ts";
import { librariesFolder, sitePackagesOf } from "./locations.ts";
import { fromPypi } from "./registries.ts";

/** Those that posts about typing import most, and that come with their own types. */
export const COMMON_LIBRARIES = [
  "attrs",
  "click",
  "httpx",
  "msgspec",
  "numpy",
  "pydantic",
  "pytest",
  "sqlalchemy",
];

/** Python runs these as it starts, and mypy starts this Python to ask where its packages lie. */
const RUN_AT_START = /\.pth$|^(?:site|user)customize\b/;
const LIST = "requested.txt";

function nameOf(requirement: string): string {
  return requirement.replace(/==.*/, "").toLowerCase().replace(/[._]/g, "-");
}

/** Adds packages, as `NAME` or `NAME==VERSION`, to those that the checkers read. If it fails, they stay as they were. */
export async function installLibraries(requirements: string[], progress: Progress): Promise<void> {
  const list = join(librariesFolder(), LIST);
  const earlier = existsSync(list) ? readFileSync(list, "utf8").split("\n") : [];
  if (requirements.every((requirement) => earlier.includes(requirement))) return;
  const all = [...new Map([...earlier, ...requirements].map((entry) => [nameOf(entry), entry])).values()];
  progress("Installing libraries", 0, 1);
  await moveIntoPlace(
    librariesFolder(),
    () => false,
    async (scratch) => {
      const venv = await fromPypi({ requirements: all, pythons: [9, Infinity], onlyToRead: true }, scratch);
      const packages = sitePackagesOf(venv);
      for (const name of readdirSync(packages)) {
        if (RUN_AT_START.test(name)) rmSync(join(packages, name), { recursive: true });
      }
      writeFileSync(join(venv, LIST), all.join("\n"));
      return venv;
    },
  );
  installedLibraries(true);
}
