import type { Command } from "commander";
import { UsageError } from "../../db/errors.ts";
import { addCommand, curationOption } from "./options.ts";
import type { StartFlags } from "./run-stages.ts";
import { portOption } from "./serve.ts";
import { configOption, topicOption } from "./sync.ts";

export function addStartCommand(program: Command): void {
  addCommand(program, "start", "Gather the typing record, or read files; then check, build and serve.", [
    "typelore start --topic typeddict",
    "typelore start",
    "typelore start typing-sig.mbox.gz peps/ --port 8080",
  ])
    .argument("[path...]", "files and folders to read; no service is then contacted")
    .addOption(topicOption())
    .addOption(configOption())
    .option("--out <folder>", "where to write the site (default: out, beside the store)")
    .addOption(portOption())
    .addOption(curationOption())
    .action(async (paths: string[], flags: StartFlags) => {
      if (paths.length > 0 && flags.topic) {
        throw new UsageError(
          "--topic chooses what is fetched, and with a path nothing is. Leave out one of them.",
        );
      }
      await (await import("./run-stages.ts")).runStages(paths, flags);
    });
}
