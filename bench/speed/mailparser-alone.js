/** The floor for ingest: unpack the months, cut them into mails, and parse each with conversions off. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { simpleParser } from "mailparser";

const CONVERSIONS_OFF = {
  skipHtmlToText: true,
  skipTextToHtml: true,
  skipImageLinks: true,
  skipTextLinks: true,
};

for (const path of process.argv.slice(2)) {
  const mails = gunzipSync(readFileSync(path))
    .toString("latin1")
    .split(/^From .+ \d\d:\d\d:\d\d \d{4}\n/m);
  for (const mail of mails.slice(1)) await simpleParser(Buffer.from(mail, "latin1"), CONVERSIONS_OFF);
}
