/** `npm start`: the whole path on the sample. With anything but a port after `--`, it is `typelore start`. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { prepareCheckout, ROOT } from "./prepare-checkout.js";

prepareCheckout();

const args = process.argv.slice(2);
// Without the `--`, npm takes `--topic ID` for its own and passes on only the ID.
if (process.env.npm_config_topic) {
  console.error("Put -- before the flags: npm start -- --topic typeddict");
  process.exit(2);
}
const isSample = /^(?:--port[ =]\S+)?$/.test(args.join(" "));
// The sample has a store of its own, so that invented posts never mix with real ones.
const folder = isSample ? join(ROOT, ".cache", "sample") : ROOT;
if (isSample) {
  rmSync(folder, { recursive: true, force: true });
  args.push(join(ROOT, "ingest", "sample"));
}

// npm moves to the package's folder; the user's paths are relative to where they stood.
process.chdir(process.env.INIT_CWD ?? process.cwd());
// Run in this process, so that stopping it stops the server. A `--db` of the user's comes later, and wins.
const bin = join(ROOT, "bin", "typelore.js");
process.argv = [process.execPath, bin, "start", "--db", join(folder, "typelore.db"), ...args];
await import(pathToFileURL(bin).href);
