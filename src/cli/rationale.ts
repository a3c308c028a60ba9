import { type Command, Option } from "commander";
import type { RationaleOptions } from "./write-rationale.ts";
import { UsageError } from "../../db/errors.ts";
import { addCommand, curationOption, jsonOption, parseCount } from "./options.ts";

export function addRationaleCommand(program: Command): void {
  addCommand(
    program,
    "rationale",
    "Draft a PEP's Rationale, Rejected Ideas and Open Issues from the discussion.",
    [
      "typelore rationale 728 > rationale.rst",
      "typelore rationale TypedDict --format md --passages 4",
      "typelore rationale https://discuss.python.org/t/45443",
      `typelore rationale '"extra keys" after:2021' --against my-pep.rst`,
      "typelore rationale 728 --json > typelore-draft.json",
    ],
  )
    .argument("<subject...>", "a PEP, a topic, a thread's id or URL, or else a search query")
    .addOption(
      new Option("--format <format>", "reST for a PEP, or Markdown for a forum")
        .choices(["rst", "md"])
        .default("rst")
        .conflicts("json"),
    )
    .option("--passages <count>", 'how many passages to quote on each point, or "all"', parseCount, 2)
    .option(
      "--against <file>",
      "list what this reST draft does not seem to address, and its claims that fail",
    )
    .addOption(curationOption())
    .addOption(jsonOption())
    .action(async (words: string[], options: RationaleOptions) => {
      const subject = words.join(" ").trim();
      if (subject === "")
        throw new UsageError("The subject is empty. Give a PEP, a topic, a thread or a search query.");
      await (await import("./write-rationale.ts")).writeRationale(subject, options);
    });
}
