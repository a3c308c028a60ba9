import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { addBuildCommand } from "./build.ts";
import { addExportCommand } from "./export.ts";
import { addServeCommand } from "./serve.ts";
import { PACKAGE_ROOT } from "../base/package-paths.ts";
import { addRationaleCommand } from "./rationale.ts";
import { addMeaningCommand } from "./meaning.ts";
import { addSearchCommand } from "./search.ts";
import { addCheckCommand } from "./check.ts";
import { addCheckersCommand } from "./checkers.ts";
import { addIngestCommand } from "./ingest.ts";
import { addStartCommand } from "./start.ts";
import { addSyncCommand } from "./sync.ts";

/** Each command's module imports its heavy parts only when it runs, so that start-up stays quick. */
export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as {
    version: string;
  };
  const program = new Command("typelore")
    .description("A knowledge base of Python's typing discussions, with every snippet recovered and checked.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help to see the usage.")
    .addHelpText(
      "after",
      "\nExamples:\n  typelore start --topic typeddict\n  typelore ingest typing-sig.mbox.gz peps/\n  typelore check\n  typelore build --out out\n  typelore serve",
    );
  addStartCommand(program);
  addIngestCommand(program);

  addSyncCommand(program);

  addCheckCommand(program);

  addCheckersCommand(program);

  addBuildCommand(program);
  addServeCommand(program);

  addSearchCommand(program);
  addMeaningCommand(program);

  addRationaleCommand(program);

  addExportCommand(program);
  return program;
}
