import type { Command } from "commander";
import { cacheFolder } from "../base/package-paths.ts";
import { gather } from "./gather.ts";
import { addCommand, jsonOption, type JsonOptions, type StoreOptions } from "./options.ts";

interface SyncOptions extends StoreOptions, JsonOptions {
  config?: string;
  full?: boolean;
}

export function addSyncCommand(program: Command): void {
  addCommand(
    program,
    "sync",
    "Bring the configured sources up to date; by default, the Python typing record.",
    ["typelore sync", "typelore sync --config sources.yaml"],
  )
    .option("--config <file>", "the configuration (default: typelore.config.yaml beside the store)")
    .option("--full", "fetch everything again, to find edits and deletions now")
    .addOption(jsonOption())
    .action(async (options: SyncOptions) => {
      const { loadConfig } = await import("../../ingest/sync/load-config.ts");
      const config = await loadConfig(options.config, options.db);
      const { sync } = await import("../../ingest/sync/sync.ts");
      await gather(options, (store, run) =>
        sync(store, config, { ...run, cache: cacheFolder(), full: options.full }),
      );
    });
}
