import type { Command } from "commander";
import { UserError } from "../../db/errors.ts";
import { addCommand, jsonOption, type JsonOptions } from "./options.ts";
import { print, printJson, showProgress } from "./terminal.ts";

export function addMeaningCommand(program: Command): void {
  const meaning = program
    .command("meaning")
    .description("Manage the optional model that searches by meaning.")
    .addHelpText("after", "\nExamples:\n  typelore meaning install");
  addCommand(meaning, "install", "Put the sentence model in the cache, for search and build to use.", [
    "typelore meaning install",
  ])
    .addOption(jsonOption())
    .action(install);
}

async function install({ json }: JsonOptions): Promise<void> {
  const { installMeaning } = await import("../search/embedding/install.ts");
  const { modelPath } = await import("../search/embedding/installation.ts");
  const installed = await installMeaning(showProgress()).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(
      `The sentence model was not installed; search by words still works.\n${error.message}`,
    );
  });
  if (json) return printJson({ folder: modelPath(), installed });
  print(`The sentence model is ${installed ? "now" : "already"} in ${modelPath()}. Search and build use it.`);
}
