import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unpackMbox } from "../../test/support/hyperkitty.ts";
import { scratchFolder } from "../../test/support/paths.ts";
import { type Measure, measure } from "./measure.ts";

const SEPARATOR = /^From .+ \d\d:\d\d:\d\d \d{4}\n/m;

function isInstalled(command: string): boolean {
  if (!spawnSync(command, ["--version"]).error) return true;
  console.error(`${command} is not installed, so it is left out. On Debian: apt-get install ${command}`);
  return false;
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
