import { UserError } from "../../db/errors.ts";
import { decodeDocument } from "../files/decode.ts";
import { parseJsonFile } from "../files/json.ts";
import type { Item, Items } from "../shared/items.ts";
import { offer } from "./index.ts";
import type { Input } from "./source.ts";

const HTML_START = /^<(?:!doctype html|\?xml|!--|(?:html|head|body|meta|div|p|span|style|table)[\s>])/i;
const JSON_START = /^(?:\{\s*["}]|\[\s*(?:\[\s*)?[{\]])/;

function isPage(start: string, name: string): boolean {
  if (HTML_START.test(start)) return !/\.(?:md|markdown)$/i.test(name);
  return /\.html?$/i.test(name) && start.startsWith("<");
}

async function readJson(value: unknown, input: Input): Promise<Items> {
  const items = await offer((source) => source.readJson?.(value, input));
  if (items) return items;
  throw new UserError(
    "this JSON holds no Discourse posts and no GitHub issue. Save a topic's or an issue's JSON.",
  );
}

async function readByContent(text: string, input: Input): Promise<Items | undefined> {
  const known = await offer((source) => source.readText?.(text, input));
  if (known) return known;
  const start = text.trimStart();
  if (isPage(start, input.name)) {
    const page = (await import("../files/page.ts")).parsePage(text, input.hints.url);
    return offer((source) => source.readPage?.(page, input));
  }
  const isNamedJson = /\.json$/i.test(input.name);
  const value = isNamedJson || JSON_START.test(start) ? parseJsonFile(text) : undefined;
  if (value !== undefined) return readJson(value, input);
  if (isNamedJson) throw new UserError("this JSON has other text after it. Save it again from its source.");
  return offer((source) => source.readProse?.(text, input));
}

/** Reads a file that is held whole, telling its format from its text. */
export async function* readDocument(bytes: Buffer, input: Input): AsyncGenerator<Item> {
  const { text, guessed } = decodeDocument(bytes);
  if (text.trim() === "") throw new UserError("it is empty. Save it again, or leave it out.");
  if (guessed) {
    yield {
      type: "warning",
      text: "it is not UTF-8, and was read as Windows-1252. If that is wrong, use --encoding.",
    };
  }
  yield* (await readByContent(text, input)) ?? [];
}
