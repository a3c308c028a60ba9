import { UserError } from "../../db/errors.ts";
import { isDiscourseRaw, parseDiscourseRaw } from "./discourse/raw.ts";
import type { Hints, Item } from "../shared/items.ts";
import { isProposal, parseProposal } from "./peps/proposal.ts";
import { isPythonFile, readPython, readText } from "./text/document.ts";
import { decodeDocument } from "../files/decode.ts";
import { parseJsonFile } from "../files/json.ts";

const HTML_START = /^<(?:!doctype html|\?xml|!--|(?:html|head|body|meta|div|p|span|style|table)[\s>])/i;
const JSON_START = /^(?:\{\s*["}]|\[\s*(?:\[\s*)?[{\]])/;

/** The readers of JSON and HTML are imported late: their libraries take longer to load than a month to read. */
async function readJson(value: unknown, hints: Hints): Promise<Iterable<Item>> {
  const discourse = await import("./discourse/json.ts");
  if (discourse.isDiscourseJson(value)) return discourse.readDiscourseJson(value, hints);
  const github = await import("./github/json.ts");
  if (github.isGitHubJson(value)) return github.readGitHubJson(value, hints);
  throw new UserError(
    "this JSON holds no Discourse posts and no GitHub issue. Save a topic's or an issue's JSON.",
  );
}

async function readByContent(text: string, name: string, hints: Hints): Promise<Iterable<Item>> {
  const start = text.trimStart();
  if (isProposal(text)) return [{ type: "proposal", proposal: parseProposal(text), origin: "file" }];
  if (isPythonFile(text, name)) return [readPython(text, hints)];
  if (isDiscourseRaw(start)) return readJson(parseDiscourseRaw(text), hints);
  if (
    HTML_START.test(start)
      ? !/\.(?:md|markdown)$/i.test(name)
      : /\.html?$/i.test(name) && start.startsWith("<")
  ) {
    const { readSavedPage } = await import("./saved-page.ts");
    return readSavedPage(text, hints);
  }
  const isNamedJson = /\.json$/i.test(name);
  const value = isNamedJson || JSON_START.test(start) ? parseJsonFile(text) : undefined;
  if (value !== undefined) return readJson(value, hints);
  if (isNamedJson) throw new UserError("this JSON has other text after it. Save it again from its source.");
  return [readText(text, name, hints)];
}

/** Reads a file that is held whole, telling its format from its text. */
export async function* readDocument(bytes: Buffer, name: string, hints: Hints): AsyncGenerator<Item> {
  const { text, guessed } = decodeDocument(bytes);
  if (text.trim() === "") throw new UserError("it is empty. Save it again, or leave it out.");
  if (guessed) {
    yield {
      type: "warning",
      text: "it is not UTF-8, and was read as Windows-1252. If that is wrong, use --encoding.",
    };
  }
  yield* await readByContent(text, name, hints);
}
