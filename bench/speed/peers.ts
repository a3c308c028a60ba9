import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listMessages, listThreads } from "../../db/records.ts";
import { listSnippets } from "../../db/snippets.ts";
import { openStore } from "../../db/store.ts";
import { CHECKERS, currentRelease } from "../../src/check/checkers/index.ts";
import { dependencyFolder } from "../../src/base/package-paths.ts";
import { installHyperKitty, unpackMbox } from "../../test/support/hyperkitty.ts";
import { scratchFolder } from "../../test/support/paths.ts";
import { type Measure, measure } from "./measure.ts";

const SEPARATOR = /^From .+ \d\d:\d\d:\d\d \d{4}\n/m;

function isInstalled(command: string): boolean {
  if (!spawnSync(command, ["--version"]).error) return true;
  console.error(`${command} is not installed, so it is left out. On Debian: apt-get install ${command}`);
  return false;
}

export function mailparserAlone(months: string[]): Promise<Measure> {
  return measure(scratchFolder(), [
    process.execPath,
    join(import.meta.dirname, "mailparser-alone.js"),
    ...months,
  ]);
}

/** The mails are laid out as files first, and that is not timed. */
export async function notmuchNew(months: string[]): Promise<Measure | undefined> {
  if (!isInstalled("notmuch")) return undefined;
  const folder = scratchFolder();
  const maildir = join(folder, "mail");
  mkdirSync(maildir);
  months
    .flatMap((month) => readFileSync(unpackMbox(month, folder), "latin1").split(SEPARATOR).slice(1))
    .forEach((mail, index) => writeFileSync(join(maildir, String(index)), mail, "latin1"));
  writeFileSync(join(folder, "config"), `[database]\npath=${maildir}\n`);
  return measure(folder, ["notmuch", "new", "--quiet"], { env: { NOTMUCH_CONFIG: join(folder, "config") } });
}

export async function mhonarcPages(months: string[]): Promise<Measure | undefined> {
  if (!isInstalled("mhonarc")) return undefined;
  const folder = scratchFolder();
  return measure(folder, [
    "mhonarc",
    "-quiet",
    "-outdir",
    folder,
    ...months.map((month) => unpackMbox(month, folder)),
  ]);
}

export async function hyperKittyImport(months: string[]): Promise<Measure> {
  const folder = scratchFolder();
  const hyperKitty = await installHyperKitty(folder);
  try {
    const args = hyperKitty.importArguments(
      "dev@lists.example",
      months.map((month) => unpackMbox(month, folder)),
    );
    return await measure(folder, [hyperKitty.python, ...args], { env: hyperKitty.env });
  } finally {
    hyperKitty.close();
  }
}

/** One Pyright run over a store's distinct programs, with Typelore's settings and no Python. */
export function barePyright(db: string): Promise<Measure> {
  const store = openStore(db);
  const snippets = listThreads(store)
    .flatMap((thread) => listMessages(store, thread.id))
    .flatMap((message) => listSnippets(store, message.id));
  store.close();
  const folder = scratchFolder();
  [...new Set(snippets.map(({ program }) => program.source))].forEach((source, index) =>
    writeFileSync(join(folder, `program_${index}.py`), source),
  );
  const config = CHECKERS.pyright.config({
    release: currentRelease("pyright"),
    options: [],
    libraries: null,
  });
  for (const [name, text] of Object.entries(config)) writeFileSync(join(folder, name), text);
  const command = [process.execPath, join(dependencyFolder("pyright"), "index.js"), "--outputjson"];
  return measure(folder, command, { env: { PATH: "/nonexistent" }, accepted: [0, 1] });
}
