/** Gets a Chromium if there is none: Debian's where that can be installed, else Playwright's own. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { dependencyFolder } from "../src/base/package-paths.ts";
import { findBrowser } from "./find-browser.ts";

function run(command: string, ...args: string[]): void {
  spawnSync(command, args, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}

if (!findBrowser() && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
  console.error("Installing Chromium with apt-get.");
  run("apt-get", "update", "-qq");
  run("apt-get", "install", "-qq", "--yes", "--no-install-recommends", "chromium", "fonts-dejavu-core");
}
if (!findBrowser()) {
  run(
    process.execPath,
    join(dependencyFolder("playwright-core"), "cli.js"),
    "install",
    "--no-shell",
    "chromium",
  );
}
if (!findBrowser()) {
  console.error(
    "The tests need Chromium or Chrome. Install one, and set TYPELORE_BROWSER if it is not on PATH.",
  );
  process.exit(1);
}
