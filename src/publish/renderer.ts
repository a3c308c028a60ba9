import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Renderer } from "../archive/site-file.ts";
import { PACKAGE_ROOT } from "../base/package-paths.ts";

const PAGES = join(PACKAGE_ROOT, "dist", "pages");

export function loadRenderer(): Promise<Renderer> {
  return import(pathToFileURL(join(PAGES, "entry.mjs")).href) as Promise<Renderer>;
}

/** A digest of the compiled pages, written by `scripts/compile.ts`. New templates render every page again. */
export function rendererVersion(): string {
  return readFileSync(join(PAGES, "version.txt"), "utf8");
}
