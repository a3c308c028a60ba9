/** Compiles into `dist/`: all of it, or only the parts named, of `node`, `client` and `pages`. */
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { digest } from "../db/digest.ts";
import { PACKAGE_ROOT } from "../src/base/package-paths.ts";
import { defineCodeVersions } from "./code-versions.ts";
import { compileClient } from "./compile-client.ts";

function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
}

function emptied(folder: string): string {
  const path = join(PACKAGE_ROOT, "dist", folder);
  rmSync(path, { recursive: true, force: true });
  return path;
}

/** The command, and every `*.worker.ts` as a file of its own beside it. Dependencies stay outside. */
async function compileNode(): Promise<void> {
  const workers = ["src", "ingest"].flatMap((folder) => filesIn(join(PACKAGE_ROOT, folder), ".worker.ts"));
  await build({
    entryPoints: [join(PACKAGE_ROOT, "src/cli/main.ts"), ...workers],
    entryNames: "[name]",
    outdir: emptied("node"),
    bundle: true,
    splitting: true,
    packages: "external",
    define: defineCodeVersions(),
    platform: "node",
    format: "esm",
    target: "node20.19",
  });
}

/** Astro compiles the pages once, here; `typelore build` then renders only those whose data changed. */
async function compilePages(): Promise<void> {
  process.env.ASTRO_TELEMETRY_DISABLED = "1";
  const astro = await import("astro");
  const pages = emptied("pages");
  await astro.build({
    root: join(PACKAGE_ROOT, "site"),
    logLevel: "warn",
    vite: { define: defineCodeVersions() },
  });
  const modules = filesIn(pages, ".mjs").map((path) => readFileSync(path, "utf8"));
  writeFileSync(join(pages, "version.txt"), digest(...modules));
}

const PARTS = { node: compileNode, client: () => compileClient(emptied("assets")), pages: compilePages };
const chosen = process.argv.slice(2);
for (const [name, compile] of Object.entries(PARTS)) {
  if (chosen.length === 0 || chosen.includes(name)) await compile();
}
