/** `npm start [-- PATH…]`: the whole path, on the sample or on the user's files. */
import { existsSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { prepareCheckout, ROOT, runNode } from "./prepare-checkout.js";

prepareCheckout();

const inputs = process.argv.slice(2);
// npm moves to the package's folder; the user's paths are relative to where they stood.
const cwd = process.env.INIT_CWD ?? process.cwd();
// The sample has a store of its own, so that invented posts never mix with real ones.
const folder = inputs.length > 0 ? ROOT : join(ROOT, ".cache", "sample");
if (inputs.length === 0) rmSync(folder, { recursive: true, force: true });
const [db, out, bin] = [join(folder, "typelore.db"), join(folder, "out"), join(ROOT, "bin", "typelore.js")];

/**
 * @param {string[]} args
 * @returns {number}
 */
function typelore(...args) {
  return runNode([bin, ...args, "--db", db], { cwd });
}

// One bad file among good ones is reported, and is no reason to withhold the site.
const ingested = typelore("ingest", ...(inputs.length > 0 ? inputs : [join(ROOT, "ingest", "sample")]));
const noneFound = inputs.length > 0 && !inputs.some((input) => existsSync(resolve(cwd, input)));
if (ingested !== 0 && (ingested !== 1 || noneFound || !existsSync(db))) process.exit(ingested);
if (typelore("check") !== 0 || typelore("build", "--out", out) !== 0) process.exit(1);

// Served from this process, so that stopping it stops the server.
process.argv = [process.execPath, bin, "serve", "--out", out];
await import(pathToFileURL(bin).href);
