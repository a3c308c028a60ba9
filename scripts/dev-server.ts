/** Serves the site with Astro's own server, and reloads the browser when its sources change. */
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import type { AstroIntegration } from "astro";
import { PACKAGE_ROOT } from "../src/base/package-paths.ts";
import { compileClient } from "./compile-client.ts";
import { runNode } from "./prepare-checkout.js";

const text = { type: "string" } as const;
const { values } = parseArgs({ options: { db: text, curation: text, port: text } });
// npm moves to the package's folder; the user's paths are relative to where they stood.
const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

mkdirSync(join(PACKAGE_ROOT, ".cache"), { recursive: true });
const scratch = mkdtempSync(join(PACKAGE_ROOT, ".cache", "dev-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());
const db = values.db ? fromUser(values.db) : join(scratch, "typelore.db");
const curation = values.curation && fromUser(values.curation);
const publicDir = join(scratch, "public");

function typelore(...args: string[]): void {
  const code = runNode([join("bin", "typelore.js"), ...args, "--db", db]);
  if (code !== 0) process.exit(code);
}

/** Whatever is not a page is served as a build would write it. */
async function writeOtherFiles(): Promise<void> {
  const { openStore } = await import("../db/store.ts");
  const { derive } = await import("../src/derive/derive.ts");
  const { writeSupportFiles } = await import("../src/publish/support-files.ts");
  const store = openStore(db);
  await derive(store, () => undefined);
  await writeSupportFiles(store, curation, publicDir);
  store.close();
}

const livePages: AstroIntegration = {
  name: "typelore-dev",
  hooks: {
    "astro:config:setup": ({ addMiddleware }) =>
      addMiddleware({ entrypoint: join(PACKAGE_ROOT, "site/dev/middleware.ts"), order: "pre" }),
    "astro:server:setup": ({ server }) => {
      server.watcher.on("change", async (path) => {
        if (!/[\\/](?:site[\\/](?:client|styles)|src|db)[\\/]/.test(path)) return;
        // esbuild has printed what is wrong, and the next save tries again.
        await compileClient(join(publicDir, "assets")).catch(() => undefined);
        server.ws.send({ type: "full-reload" });
      });
      server.watcher.add(["src", "db"].map((folder) => join(PACKAGE_ROOT, folder)));
    },
  },
};

if (!values.db) {
  typelore("ingest", join("ingest", "sample"));
  typelore("check");
}
await writeOtherFiles().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});

process.env.ASTRO_TELEMETRY_DISABLED = "1";
process.env.ASTRO_DISABLE_UPDATE_CHECK = "true";
const { dev } = await import("astro");
const { address } = await dev({
  root: join(PACKAGE_ROOT, "site"),
  publicDir,
  logLevel: "warn",
  devToolbar: { enabled: false },
  server: { host: "127.0.0.1", port: Number(values.port ?? 4321) },
  integrations: [livePages],
  vite: { define: { DEV_STORE: JSON.stringify({ db, curation }) } },
});
console.log(`Serving at http://127.0.0.1:${(address as AddressInfo).port}/`);
