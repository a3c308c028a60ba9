import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** A Chromium for the tests and benchmarks: from `TYPELORE_BROWSER`, from PATH, or one that is installed. */
export function findBrowser(): string | undefined {
  const { TYPELORE_BROWSER, PATH = "" } = process.env;
  if (TYPELORE_BROWSER && !existsSync(TYPELORE_BROWSER)) {
    throw new Error(
      `TYPELORE_BROWSER names ${TYPELORE_BROWSER}, which does not exist. Correct it, or unset it.`,
    );
  }
  const onPath = PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
  return (
    TYPELORE_BROWSER ||
    [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path))
  );
}
