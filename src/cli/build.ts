import { resolve } from "node:path";
import type { Command } from "commander";
import { tuneEngineForLongRun } from "./tune-engine.ts";
import { parseSiteAddress } from "../publish/address.ts";
import { count } from "../base/plural.ts";
import {
  addCommand,
  curationOption,
  type CurationOptions,
  jsonOption,
  type JsonOptions,
  withStore,
} from "./options.ts";
import { print, printJson, showProgress, warn } from "./terminal.ts";

export const DEFAULT_SITE_FOLDER = "out";

interface BuildOptions extends CurationOptions, JsonOptions {
  out: string;
  base?: string;
  siteUrl?: string;
}

export function addBuildCommand(program: Command): void {
  addCommand(program, "build", "Write the static site.", [
    "typelore build --out out",
    "typelore build --out public --base /lore/",
    "typelore build --out public --site-url https://example.org/lore/",
  ])
    .option("--out <folder>", "where to write it", DEFAULT_SITE_FOLDER)
    .option("--base <path>", "the sub-path that it will be served under")
    .option("--site-url <url>", "its public address; adds a sitemap and a feed")
    .addOption(curationOption())
    .addOption(jsonOption())
    .action(build);
}

export async function build(options: BuildOptions): Promise<void> {
  const address = parseSiteAddress(options.base, options.siteUrl);
  tuneEngineForLongRun();
  const { derive } = await import("../derive/derive.ts");
  const { openArchive } = await import("../archive/open.ts");
  const { buildSite } = await import("../publish/build-site.ts");
  const { rememberSiteFolder } = await import("../../db/site-folder.ts");
  const published = await withStore(options, async (store) => {
    const progress = showProgress();
    await derive(store, progress);
    const archive = openArchive(store, { curation: options.curation, warn });
    const outcome = await buildSite(store, archive, options.out, address, progress);
    rememberSiteFolder(store, resolve(options.out));
    return outcome;
  });
  if (options.json) return printJson({ out: options.out, ...published });
  const { written, unchanged, removed } = published;
  print(
    `Built the site in ${options.out}: ${count(written, "file")} written, ${unchanged} unchanged, ${removed} removed.`,
  );
}
