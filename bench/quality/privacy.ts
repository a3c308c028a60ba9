/** `npx tsx bench/quality/privacy.ts FOLDER MONTH…`: audits the site that was built in FOLDER from those months. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { openStore } from "../../db/store.ts";
import { openArchive, openVerbatimArchive } from "../../src/archive/open.ts";
import { tokenize } from "../../src/parse/python/tokens.ts";
import { filesOf } from "../../test/support/site-files.ts";

const [folder = ".", ...months] = process.argv.slice(2);

/** Deliberately cruder than the product's reading: any spelling of "at" or "dot", and any gap, is one separator. */
function flatten(text: string): string {
  return text
    .toLowerCase()
    .replace(/<\/?(?:span|a|code|b|em|strong|mark)\b[^<>]*>/g, "")
    .replace(/@|&#64;|%40|\(a\)|\bat\b/g, " @ ")
    .replace(/\\n|&#?\w+;|\bdot\b|[^a-z0-9@]+/g, " ")
    .replace(/ +/g, " ");
}

function senders(): Set<string> {
  const text = months.map((month) => gunzipSync(readFileSync(month)).toString("latin1")).join("");
  return new Set(
    [...text.matchAll(/^From (\S+ at \S+) .*\nFrom: /gm)].map(([, address = ""]) => flatten(address).trim()),
  );
}

function publishedSenders(addresses: Set<string>): Map<string, string> {
  const found = new Map<string, string>();
  for (const path of filesOf(join(folder, "out")).filter((name) => !/^(?:runtime|assets)\//.test(name))) {
    // A list's name in the address of its archive is a link, and reaches no person.
    const text = readFileSync(join(folder, "out", path), "utf8").replace(/\/lists?\/[\w-]+%40/g, "/");
    const words = flatten(text).split(" ");
    for (let at = words.indexOf("@"); at >= 0; at = words.indexOf("@", at + 1)) {
      for (let before = 1; before <= 5; before++) {
        for (let after = 2; after <= 5; after++) {
          const address = words.slice(Math.max(0, at - before), at + after + 1).join(" ");
          if (addresses.has(address)) found.set(address, path);
        }
      }
    }
  }
  return found;
}

function changedCode(): { total: number; changed: string[] } {
  const store = openStore(join(folder, "typelore.db"));
  const [shown, checked] = [openArchive(store), openVerbatimArchive(store)];
  const bare = (code = ""): string =>
    tokenize(code)
      .map(({ kind, text }) => (kind === "string" || kind === "comment" ? kind : text))
      .join(" ");
  const examples = checked
    .threads()
    .flatMap(({ id }) => checked.messages(id).flatMap((message) => checked.examples(message.id)));
  const changed = examples.filter(({ id, code }) => bare(code) !== bare(shown.example(id)?.code));
  return { total: examples.length, changed: changed.map(({ id }) => id) };
}

const addresses = senders();
const published = publishedSenders(addresses);
const { total, changed } = changedCode();
console.log(`Senders' addresses in the site: ${published.size} of ${addresses.size}`, ...published);
console.log(
  `Snippets shown otherwise than checked, outside strings and comments: ${changed.length} of ${total}`,
  ...changed,
);
