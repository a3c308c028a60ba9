import iconv from "iconv-lite";
import { UsageError } from "../../db/errors.ts";
import { parseDate } from "./dates.ts";
import type { Hints } from "./items.ts";
import { cleanName } from "./names.ts";

/** Checks what the user typed, and puts the date in ISO form. */
export function checkHints({ url, author, date, encoding }: Hints): Hints {
  if (url !== undefined && !(/^https?:\/\//i.test(url) && URL.canParse(url))) {
    throw new UsageError(`--url ${url}: this is not a web address. Give one that starts with https://.`);
  }
  if (author !== undefined && cleanName(author) === null) {
    throw new UsageError("--author needs a name. Addresses are never shown, so one alone will not do.");
  }
  const parsed = parseDate(date) ?? undefined;
  if (date !== undefined && parsed === undefined) {
    throw new UsageError(`--date ${date}: this is not a sure date. Write it as YYYY-MM-DD.`);
  }
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new UsageError(`--encoding ${encoding}: there is no such encoding. Try one such as windows-1251.`);
  }
  return { url, author, date: parsed, encoding };
}
