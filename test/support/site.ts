import { join } from "node:path";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";
import { serveSite } from "../../src/publish/serve.ts";
import { typelore } from "./cli.ts";
import { scratchFolder } from "./paths.ts";

export const SAMPLE = join(PACKAGE_ROOT, "ingest", "sample");

interface SiteOptions {
  inputs?: string[];
  /** Leave it out where no verdict is looked at: it is the slow step. */
  check?: boolean;
  env?: NodeJS.ProcessEnv;
  buildArgs?: string[];
}

/** Runs a command in a folder, and fails with what it printed unless it succeeds. */
export async function succeed(cwd: string, args: string[], env?: NodeJS.ProcessEnv) {
  const { code, stdout, stderr } = await typelore(args, { cwd, env });
  if (code !== 0) throw new Error(`typelore ${args.join(" ")} exited with ${code}:\n${stderr}`);
  return stdout;
}

/** Ingests, checks and builds under a sub-path with the compiled command, and serves the site on loopback. */
export async function serveBuiltSite({
  inputs = [SAMPLE],
  check = true,
  env,
  buildArgs = [],
}: SiteOptions = {}) {
  const folder = scratchFolder();
  await succeed(folder, ["ingest", ...inputs], env);
  if (check) await succeed(folder, ["check"], env);
  await succeed(folder, ["build", "--base", "/sub/lore/", ...buildArgs], env);
  const out = join(folder, "out");
  const { server, url } = await serveSite(out, 0);
  const records = (await succeed(folder, ["export"], env))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return {
    /** Ends with `/`: add a route to it. */
    url,
    /** Holds `typelore.db` and `out`. */
    folder,
    out,
    server,
    /** The store's export. */
    records,
    close: () => server.close().closeAllConnections(),
  };
}
