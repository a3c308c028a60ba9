import { errorMessage, UserError } from "../../db/errors.ts";
import { isDiscourseRaw, parseDiscourseRaw } from "../discourse/raw.ts";
import type { Hints, Item } from "../items.ts";
import { isProposal, parseProposal } from "../peps/proposal.ts";
import { readText } from "../text/document.ts";
import { decodeDocument } from "./decode.ts";

const HTML_START = /^<(?:!doctype html|\?xml|!--|(?:html|head|body|meta|div|p|span|style|table)[\s>])/i;
const JSON_START = /^\s*(?:\{\s*["}]|\[\s*[{\]])/;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(errorMessage(error))?.[1];
    const cut = /end of JSON/.test(errorMessage(error)) || Number(position) >= text.trimEnd().length;
    const line = position ? ` at line ${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new UserError(
      `this JSON is ${cut ? "cut short" : `broken${line}`}. Save it again from its source.`,
    );
  }
}

async function readJson(text: string, hints: Hints): Promise<Iterable<Item>> {
  const value = parseJson(text);
  const discourse = await import("../discourse/json.ts");
  if (discourse.isDiscourseJson(value)) return discourse.readDiscourseJson(value, hints);
  const github = await import("../github/json.ts");
  if (github.isGitHubJson(value)) return github.readGitHubJson(value, hints);
  throw new UserError(
    "this JSON holds no Discourse posts and no GitHub issue. Save a topic's or an issue's JSON.",
  );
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
  if (/\.json$/i.test(name) || (JSON_START.test(text) && !/\.pyi?$/i.test(name)))
    yield* await readJson(text, hints);
  else if (isProposal(text)) yield { type: "proposal", proposal: parseProposal(text), origin: "file" };
  else if (isDiscourseRaw(text)) {
    const { readDiscourseJson } = await import("../discourse/json.ts");
    yield* readDiscourseJson(parseDiscourseRaw(text), hints);
  } else if (
    /\.html?$/i.test(name) ||
    (HTML_START.test(text.trimStart()) && !/\.(?:md|markdown)$/i.test(name))
  ) {
    const { readSavedPage } = await import("./saved-page.ts");
    yield* readSavedPage(text, hints);
  } else yield readText(text, name, hints);
}
