import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addCommand, jsonOption, type JsonOptions, type StoreOptions, withStore } from "./options.ts";
import { print, printJson } from "./terminal.ts";
import { DEFAULT_SITE_FOLDER } from "./build.ts";

interface ServeOptions extends StoreOptions, JsonOptions {
  out?: string;
  port?: number;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("Give a number up to 65535.");
  return Number(text);
}

export function portOption(): Option {
  return new Option(
    "--port <number>",
    "the port; 0 takes any free one (default: 4589, if it is free)",
  ).argParser(parsePort);
}

export function addServeCommand(program: Command): void {
  addCommand(program, "serve", "Serve the built site on loopback.", [
    "typelore serve",
    "typelore serve --out public --port 8080",
  ])
    .option("--out <folder>", "the built site (default: the one last built from the store)")
    .addOption(portOption())
    .addOption(jsonOption())
    .action(serve);
}

async function lastBuiltFolder(options: StoreOptions): Promise<string | undefined> {
  if (!existsSync(options.db)) return undefined;
  const { lastSiteFolder } = await import("../../db/site-folder.ts");
  return withStore(options, lastSiteFolder);
}

export async function serve(options: ServeOptions): Promise<void> {
  const { serveSite } = await import("../publish/serve.ts");
  const folder = options.out ?? (await lastBuiltFolder(options)) ?? DEFAULT_SITE_FOLDER;
  const { url } = await serveSite(folder, options.port);
  if (options.json) printJson({ url });
  else print(`Serving the site at ${url} (Ctrl-C stops it)`);
}
