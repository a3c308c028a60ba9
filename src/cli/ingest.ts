import type { Command } from "commander";
import type { Hints } from "../../ingest/shared/items.ts";
import { gather } from "./gather.ts";
import { addCommand, jsonOption, type JsonOptions, type StoreOptions } from "./options.ts";

export function addIngestCommand(program: Command): void {
  addCommand(program, "ingest", "Read files, folders and single threads into the store.", [
    "typelore ingest typing-sig.mbox.gz topic.json peps/",
    "typelore ingest https://discuss.python.org/t/43582",
    'typelore ingest post.txt --author "Ada Example" --date 2022-03-14',
  ])
    .argument("<input...>", "files, folders, links to threads, or - for standard input")
    .option("--url <url>", "where a text, a saved topic or an mbox came from")
    .option("--author <name>", "who wrote a bare text")
    .option("--date <date>", "when a bare text was written, as YYYY-MM-DD")
    .option("--encoding <name>", "the files' encoding, if it is not UTF-8, UTF-16 or Windows-1252")
    .addOption(jsonOption())
    .action(async (inputs: string[], options: StoreOptions & JsonOptions & Hints) => {
      const { checkHints } = await import("../../ingest/shared/hints.ts");
      const hints = checkHints(options);
      const { ingest } = await import("../../ingest/ingest.ts");
      await gather(options, (store, run) => ingest(store, inputs, { ...hints, ...run }));
    });
}
