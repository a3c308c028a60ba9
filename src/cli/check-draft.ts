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

function readRst(file: string): string {
  const refuse = (cause: string): UserError =>
    new UserError(`${file}: ${cause}. Give --against a draft in reST.`);
  let bytes: Buffer;
  try {
    if (statSync(file).size > LARGEST_BYTES) throw refuse("it is over 2 MB");
    bytes = readFileSync(file);
  } catch (error) {
    if (errorCode(error) === "ENOENT") throw refuse("there is no such file");
    throw errorCode(error) === "EISDIR" ? refuse("it is a folder") : error;
  }
  const { text } = decodeDocument(bytes);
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
  const examples = await checkSnippets(snippets, { checkers, progress: showProgress(), warn });
  return { name: basename(file), rst, examples };
}
