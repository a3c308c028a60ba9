import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { errorCode, UserError } from "../../db/errors.ts";
import { decodeDocument } from "../../ingest/files/decode.ts";
import { checkSnippets } from "../check/check-snippets.ts";
import { chooseCheckers } from "../check/choose.ts";
import { readProposal } from "../derive/read.ts";
import type { AuthorsDraft } from "../rationale/against/review.ts";
import { showProgress, warn } from "./terminal.ts";

/** Many times the longest PEP. */
const LARGEST_BYTES = 2_000_000;

const CAUSES: Record<string, string> = { ENOENT: "there is no such file", EISDIR: "it is a folder" };

function readRst(file: string): string {
  const refuse = (cause: string): UserError =>
    new UserError(`${file}: ${cause}. Give --against a draft in reST.`);
  let text: string | null;
  try {
    text = statSync(file).size > LARGEST_BYTES ? null : decodeDocument(readFileSync(file)).text;
  } catch (error) {
    const cause = error instanceof UserError ? "it is not UTF-8 text" : CAUSES[errorCode(error) ?? ""];
    throw cause ? refuse(cause) : error;
  }
  if (text === null) throw refuse("it is over 2 MB");
  if (text.includes("\0")) throw refuse("it is not text");
  if (text.trim() === "") throw refuse("it is empty");
  if (/^```\w*$/m.test(text))
    warn(`${file} is read as reST, so its fenced examples are not checked. "typelore check" reads Markdown.`);
  return text;
}

/** Reads an author's draft, which needs no PEP headers, and checks its examples with today's installed checkers. */
export async function checkDraft(file: string): Promise<AuthorsDraft> {
  const rst = readRst(file);
  const { snippets } = readProposal({ id: "draft", body: rst });
  const { checkers } = chooseCheckers(undefined);
  const examples = await checkSnippets(snippets, {
    checkers,
    progress: showProgress(),
    onUnable: (line) => warn(line),
  });
  return { name: basename(file), rst, examples };
}
