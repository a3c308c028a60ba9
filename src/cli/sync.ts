import { type Command, InvalidArgumentError, Option } from "commander";
import { addCommand, jsonOption } from "./options.ts";
import type { SyncFlags } from "./sync-store.ts";
import { BUILT_IN_TOPICS, type BuiltInTopic } from "../history/topics/built-in.ts";

export function configOption(): Option {
  return new Option("--config <file>", "the configuration (default: typelore.config.yaml beside the store)");
}

function parseTopic(text: string): BuiltInTopic {
  const topic = BUILT_IN_TOPICS.find(({ id }) => id === text.toLowerCase());
  if (topic) return topic;
  throw new InvalidArgumentError(`Choose from ${BUILT_IN_TOPICS.map(({ id }) => id).join(", ")}.`);
}

export function topicOption(): Option {
  return new Option("--topic <id>", "gather only one topic's part, such as typeddict").argParser(parseTopic);
}

export function addSyncCommand(program: Command): void {
  addCommand(
    program,
    "sync",
    "Bring the configured sources up to date; by default, the Python typing record.",
    ["typelore sync", "typelore sync --topic typeddict", "typelore sync --config sources.yaml"],
  )
    .addOption(configOption())
    .addOption(topicOption())
    .option("--full", "fetch everything again, to find edits and deletions now")
    .addOption(jsonOption())
    .action(async (flags: SyncFlags) => {
      const { syncStore, warnOfShortfalls } = await import("./sync-store.ts");
      warnOfShortfalls(await syncStore(flags));
    });
}
