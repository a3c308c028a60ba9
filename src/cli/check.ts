import { type Command, InvalidArgumentError } from "commander";
import type { CheckOptions } from "./check-options.ts";
import { UsageError } from "../../db/errors.ts";
import { CHECKER_IDS, type CheckerId, isCheckerId } from "../check/names.ts";
import { addCommand, jsonOption } from "./options.ts";

function parseCheckers(text: string, earlier: CheckerId[] = []): CheckerId[] {
  const names = text.split(",").map((name) => name.trim().toLowerCase());
  if (!names.every(isCheckerId)) throw new InvalidArgumentError(`Choose from ${CHECKER_IDS.join(", ")}.`);
  return CHECKER_IDS.filter((id) => names.includes(id) || earlier.includes(id));
}

function parseDay(text: string): string {
  const day = /^\d{4}-\d\d-\d\d(?=$|T)/.exec(text)?.[0];
  // A day that does not exist, such as 30 February, would roll over into another.
  if (day && new Date(day).toJSON()?.startsWith(day)) return day;
  throw new InvalidArgumentError("Give a day as YYYY-MM-DD.");
}

export function addCheckCommand(program: Command): void {
  addCommand(program, "check", "Check the stored snippets, or those of one post, Python file or draft PEP.", [
    "typelore check",
    "typelore check --checker pyright,mypy",
    "typelore check post.txt --as-of 2022-03-14",
    "typelore check post.txt --bisect --checker pyright",
    "typelore check pep-9999.rst --strict",
    "pbpaste | typelore check - --json",
  ])
    .argument("[input]", "a file, a URL, or - for standard input; no store is used")
    .option("--checker <names>", `some of ${CHECKER_IDS.join(",")} (default: those installed)`, parseCheckers)
    .option(
      "--as-of <date>",
      "check the input with the releases of that day, installing them if need be",
      parseDay,
    )
    .option(
      "--bisect",
      "find the releases at which each result changed, installing some; --as-of gives the first",
    )
    .option("--strict", "exit 1 if a claim fails or, where nothing is claimed, if there is an error")
    .addOption(jsonOption())
    .action(async (input: string | undefined, options: CheckOptions) => {
      if (input !== undefined) return (await import("./check-input.ts")).checkInput(input, options);
      if (options.asOf || options.bisect) {
        throw new UsageError(
          `${options.asOf ? "--as-of" : "--bisect"} needs a file, a URL or -. For the store, run "typelore checkers install --history".`,
        );
      }
      return (await import("./check-stored.ts")).checkStored(options);
    });
}
