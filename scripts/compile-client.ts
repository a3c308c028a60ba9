import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { PACKAGE_ROOT } from "../src/base/package-paths.ts";

/** Each file of `site/client/entries/` becomes one of the site's assets; a `*.worker.ts` one that imports nothing. */
export async function compileClient(outdir: string): Promise<void> {
  const folder = join(PACKAGE_ROOT, "site/client/entries");
  const entries = readdirSync(folder).map((name) => join(folder, name));
  const isWorker = (path: string) => path.endsWith(".worker.ts");
  const common = {
    outdir,
    bundle: true,
    minify: true,
    target: ["es2022", "chrome123", "firefox120", "safari17.5"],
  };
  await build({ ...common, entryPoints: entries.filter(isWorker), format: "iife" });
  await build({
    ...common,
    entryPoints: entries.filter((path) => !isWorker(path)),
    chunkNames: "chunk-[hash]",
    splitting: true,
    format: "esm",
    loader: { ".svg": "copy" },
  });
}
