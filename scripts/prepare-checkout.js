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
  runNpm("ci --include=dev --no-audit --no-fund");
  writeFileSync(stamp, wanted);
}

/** The addon is compiled for one version of Node, so a switch of version breaks an install that was whole. */
function mendAddon() {
  const probe = 'new (require("better-sqlite3"))(":memory:")';
  if (runNode(["--input-type=commonjs", "--eval", probe], { stdio: "ignore" }) === 0) return;
  console.error(`SQLite's native module does not load in Node ${process.version}. Building it again.`);
  runNpm("rebuild better-sqlite3");
}

/** @param {string} command */
function runNpm(command) {
  // Where SQLite's addon must be compiled, Node's own headers spare node-gyp a download.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, "include", "node", "node.h")) ? { npm_config_nodedir: prefix } : {};
  const { status } = spawnSync(`npm ${command}`, {
    cwd: ROOT,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
    env: { JOBS: "max", ...headers, ...process.env },
  });
  if (status !== 0) {
    console.error("The dependencies could not be installed. Mend what npm reports above, and try again.");
    process.exit(1);
  }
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

export function prepareDependencies() {
  installDependencies();
  mendAddon();
}

/** Installs and compiles whatever is missing or out of date. */
export function prepareCheckout() {
  prepareDependencies();
  if (!isCompiled()) runScript("compile.ts");
}
