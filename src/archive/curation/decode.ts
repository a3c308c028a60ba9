import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { UserError } from "../../../db/errors.ts";

/** PowerShell's ">" writes UTF-16, and Notepad's "ANSI" is Windows-1252 in the West. */
export function decodeCuration(bytes: Buffer, file: string): string {
  if (/^(?:fffe|feff)$/.test(bytes.toString("hex", 0, 2))) return iconv.decode(bytes, "utf-16");
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // Western accents stand among ASCII letters; other scripts come in runs.
  if (!/[\x80-\xff]{3}/.test(bytes.toString("latin1"))) return iconv.decode(bytes, "cp1252");
  throw new UserError(`${file}: the curation file is not UTF-8. Save it as UTF-8.`);
}
