import { Argument, type Command, InvalidArgumentError } from "commander";
import { UsageError } from "../../db/errors.ts";
import type { InstallOptions } from "../check/inventory.ts";
import { addCommand, jsonOption, type JsonOptions } from "./options.ts";
import { print, printJson, showProgress, warn } from "./terminal.ts";

/** Names only: an address, a path or an option in their place could make the installer run something. */
function parseLibraries(text: string): string[] {
  const names = text.split(",").map((name) => name.trim());
  const isName = (name: string) =>
    /^[a-z\d][\w.-]*(?:==[\w.]+)?$/i.test(name) && !/\.(?:whl|zip|tar|t?gz|bz2|xz)$/i.test(name);
  if (names.every(isName)) return names;
  throw new InvalidArgumentError("Give packages as NAME or NAME==VERSION, with commas between them.");
}

export function addCheckersCommand(program: Command): void {
  addCommand(program, "checkers", "List the type checkers, or install the optional ones.", [
    "typelore checkers",
    "typelore checkers install",
    "typelore checkers install --history",
    "typelore checkers install --libraries attrs,numpy",
  ])
    .addArgument(
      new Argument("[action]", "put the optional checkers in Typelore's cache").choices(["install"]),
    )
    .option(
      "--history",
      "with install: from now on, also check dated snippets with the releases of their time",
    )
    .option(
      "--libraries [names]",
      "with install: packages for the checkers to read (default: the common ones)",
      parseLibraries,
    )
    .addOption(jsonOption())
    .action(async (action: string | undefined, { json, ...options }: JsonOptions & InstallOptions) => {
      const flag = (["history", "libraries"] as const).find((name) => options[name]);
      if (flag && !action)
        throw new UsageError(`--${flag} goes with install: "typelore checkers install --${flag}".`);
      const { describeInventory, installOptional, takeInventory } = await import("../check/inventory.ts");
      const faults = action ? await installOptional(options, showProgress()) : [];
      if (json) printJson(takeInventory());
      else print(describeInventory(takeInventory()).join("\n"));
      for (const fault of faults) warn(`typelore: ${fault}`);
      if (faults.length > 0) process.exitCode = 1;
    });
}
