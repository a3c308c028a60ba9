/** Plain JavaScript with no dependencies, because it runs before anything is installed. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/**
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {number} The exit code.
 */
export function runNode(args, options) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit", ...options }).status ?? 1;
}

/** @param {string} script One of `scripts/`, in TypeScript. */
export function runScript(script) {
  const code = runNode(["--import", "tsx", join("scripts", script)]);
  if (code !== 0) process.exit(code);
}

function installDependencies() {
  const stamp = join(ROOT, "node_modules", ".typelore-installed");
  const wanted = createHash("sha256")
    .update(readFileSync(join(ROOT, "package-lock.json")))
    .update(process.versions.modules)
    .digest("hex");
  if (existsSync(stamp) ? readFileSync(stamp, "utf8") === wanted : isInstalledByHand()) return;

  console.error("Installing dependencies. The first time takes a few minutes.");
  // Where SQLite's addon must be compiled, Node's own headers spare node-gyp a download.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, "include", "node", "node.h")) ? { npm_config_nodedir: prefix } : {};
  const { status } = spawnSync("npm ci --include=dev --no-audit --no-fund", {
    cwd: ROOT,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
    env: { JOBS: "max", ...headers, ...process.env },
  });
  if (status !== 0) {
    console.error("The dependencies could not be installed. Mend what npm reports above, and try again.");
    process.exit(1);
  }
  writeFileSync(stamp, wanted);
}

/** npm writes its own record last, so one no older than the lock file means a whole install of it. */
function isInstalledByHand() {
  const record = join(ROOT, "node_modules", ".package-lock.json");
  const SLACK_MS = 5000;
  return (
    existsSync(join(ROOT, "node_modules", "astro")) &&
    modifiedAt(record) + SLACK_MS >= modifiedAt(join(ROOT, "package-lock.json"))
  );
}

/** @param {string} path */
function modifiedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isCompiled() {
  const outputs = ["node/main.js", "assets/site.js", "pages/entry.mjs"];
  const compiledAt = Math.min(...outputs.map((output) => modifiedAt(join(ROOT, "dist", output))));
  return ["db", "ingest", "src", "site"].every((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(?:ts|astro|css|svg)$/.test(name) && !name.startsWith("."))
      .every((name) => modifiedAt(join(ROOT, folder, name)) < compiledAt),
  );
}

/** Installs and compiles whatever is missing or out of date. */
export function prepareCheckout() {
  installDependencies();
  if (!isCompiled()) runScript("compile.ts");
}
