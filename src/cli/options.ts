import { type Command, InvalidArgumentError, Option } from "commander";
import { explainStoreFault } from "../../db/errors.ts";
import type { OpenOptions, Store } from "../../db/store.ts";

export interface StoreOptions {
  db: string;
}

export interface CurationOptions extends StoreOptions {
  curation?: string;
}

export interface JsonOptions {
  json?: boolean;
}

/** Adds a command with what every command has: `--db`, and examples at the end of its help. */
export function addCommand(parent: Command, name: string, description: string, examples: string[]): Command {
  return parent
    .command(name)
    .description(description)
    .option("--db <file>", "the store", "typelore.db")
    .addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`);
}

export function jsonOption(): Option {
  return new Option("--json", "report as JSON");
}

export function curationOption(): Option {
  return new Option(
    "--curation <file>",
    "the curation file (default: typelore.curation.yaml beside the store)",
  );
}

export function parseCount(text: string): number {
  if (text === "all") return Infinity;
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a number from 1, or "all".');
  return Number(text);
}

/** Runs work on the store, closes it, and rewords SQLite's failures for people. */
export async function withStore<Value>(
  { db }: StoreOptions,
  work: (store: Store) => Value | Promise<Value>,
  options?: OpenOptions,
): Promise<Value> {
  const { openStore } = await import("../../db/store.ts");
  const store = openStore(db, options);
  try {
    return await work(store);
  } catch (error) {
    throw explainStoreFault(error, db);
  } finally {
    store.close();
  }
}
