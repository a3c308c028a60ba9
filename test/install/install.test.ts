import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { dependencyFolder, PACKAGE_ROOT } from "../../src/base/package-paths.ts";
import { startProgram } from "../support/cli.ts";
import { lacks, scratchFolder } from "../support/paths.ts";
import { filesOf } from "../support/site-files.ts";

const INSTALL_TIMEOUT = 600_000;
const run = (cwd, program, args, env = {}) =>
  promisify(execFile)(program, args, { cwd, env: { ...process.env, ...env } });

function folderNamed(name) {
  const folder = join(scratchFolder(), name);
  mkdirSync(folder);
  return folder;
}

/** The working tree as a repository of its own, so that what is not yet committed is tested too. */
async function copyCheckout() {
  const copy = folderNamed("checkout");
  const { stdout } = await run(PACKAGE_ROOT, "git", [
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ]);
  for (const path of stdout.split("\0").filter((path) => path && existsSync(join(PACKAGE_ROOT, path)))) {
    cpSync(join(PACKAGE_ROOT, path), join(copy, path));
  }
  await run(copy, "git", ["init", "--quiet"]);
  await run(copy, "git", ["add", "."]);
  const identity = ["user.name=Test", "user.email=test@lists.example", "commit.gpgsign=false"].flatMap(
    (item) => ["-c", item],
  );
  await run(copy, "git", [...identity, "commit", "--quiet", "--message=Copy"]);
  return copy;
}

/** Offers the addon that this checkout already has as SQLite's prebuilt one, which spares three compilations. */
async function prebuiltAddon() {
  const [folder, addon] = [scratchFolder(), dependencyFolder("better-sqlite3")];
  const { version } = JSON.parse(readFileSync(join(addon, "package.json"), "utf8"));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  await run(addon, "tar", ["-czf", join(folder, name), "build/Release/better_sqlite3.node"]);
  return { npm_config_better_sqlite3_local_prebuilds: folder };
}

async function pageFrom({ child, output, ended }) {
  try {
    const found = vi.waitFor(() => /http:\/\/127\S+/.exec(output.stdout)![0], { timeout: INSTALL_TIMEOUT });
    const url = await Promise.race([found, ended.then(({ stderr }) => Promise.reject(new Error(stderr)))]);
    return await (await fetch(url)).text();
  } finally {
    child.kill();
  }
}

describe.skipIf(
  lacks(
    "a git checkout on a POSIX system",
    existsSync(join(PACKAGE_ROOT, ".git")) && process.platform !== "win32",
  ),
)("a copy of the project", () => {
  let checkout;
  let env;
  beforeAll(async () => ([checkout, env] = await Promise.all([copyCheckout(), prebuiltAddon()])));

  async function installAndUse(specifier) {
    const home = folderNamed("my tools");
    writeFileSync(join(home, "package.json"), '{"private": true}');
    await run(home, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", specifier], env);
    const modules = join(home, "node_modules");
    const snapshot = () => filesOf(modules).map((path) => `${path} ${statSync(join(modules, path)).mtimeMs}`);
    const before = snapshot();

    const [bin, work] = [join(modules, ".bin", "typelore"), folderNamed("some other place")];
    const sample = join(modules, "typelore", "ingest", "sample");
    const started = startProgram(bin, ["start", sample, "--port", "0"], { cwd: work });
    expect(await pageFrom(started)).toContain("Look at checked examples");
    expect(started.output.stdout).toMatch(/Pyright [\d.]+: \d+ clean/);
    expect((await run(work, bin, ["rationale", "typeddict"])).stdout).toContain("Rejected Ideas");
    expect(snapshot()).toEqual(before);
  }

  test("installs from a git URL", { timeout: INSTALL_TIMEOUT }, () =>
    installAndUse(`git+${pathToFileURL(checkout).href}`),
  );

  test("installs from its tarball", { timeout: INSTALL_TIMEOUT }, async () => {
    symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(checkout, "node_modules"));
    const packed = scratchFolder();
    await run(checkout, "npm", ["pack", "--pack-destination", packed]);
    await installAndUse(join(packed, readdirSync(packed)[0]));
  });

  test(
    "serves the sample on `npm start`, with nothing typed before it",
    { timeout: INSTALL_TIMEOUT },
    async () => {
      const fresh = await copyCheckout();
      const options = { cwd: fresh, env: { ...env, npm_config_prefer_offline: "true" } };
      const { start } = JSON.parse(readFileSync(join(fresh, "package.json"), "utf8")).scripts;
      // Run without npm, which would not pass on the signal that stops the server.
      expect(await pageFrom(startProgram("sh", ["-c", `exec ${start}`], options))).toContain(
        "This is a sample.",
      );
    },
  );
});
