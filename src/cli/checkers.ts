import { Argument, type Command } from "commander";
import { UsageError } from "../../db/errors.ts";
import { addCommand, jsonOption, type JsonOptions } from "./options.ts";
import { print, printJson, showProgress, warn } from "./terminal.ts";

export function addCheckersCommand(program: Command): void {
  addCommand(program, "checkers", "List the type checkers, or install the optional ones.", [
    "typelore checkers",
    "typelore checkers install",
    "typelore checkers install --history",
  ])
    .addArgument(
      new Argument("[action]", "put the optional checkers in Typelore's cache").choices(["install"]),
    )
    .option(
      "--history",
      "with install: from now on, also check dated snippets with the releases of their time",
    )
    .addOption(jsonOption())
    .action(
      async (action: string | undefined, { history = false, json }: JsonOptions & { history?: boolean }) => {
        if (history && !action)
          throw new UsageError('--history goes with install: "typelore checkers install --history".');
        const { describeInventory, installOptional, takeInventory } =
          await import("../check/install/inventory.ts");
        const faults = action ? await installOptional(history, showProgress()) : [];
        if (json) printJson(takeInventory());
        else print(describeInventory(takeInventory()).join("\n"));
        for (const fault of faults) warn(`typelore: ${fault}`);
        if (faults.length > 0) process.exitCode = 1;
      },
    );
}
