import { readFileSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { startProgram } from "./cli.ts";
import { serveOnLoopback } from "./loopback.ts";
import { pythonWith } from "./python.ts";

/** HyperKitty's own test settings, with a database on disk and no search index. */
const SETTINGS = `
import os
from hyperkitty.tests.settings_test import *

TESTING = False
ALLOWED_HOSTS = ["127.0.0.1"]
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "hyperkitty.db"}}
MAILMAN_REST_API_URL = os.environ["MAILMAN_URL"]
HAYSTACK_SIGNAL_PROCESSOR = "haystack.signals.BaseSignalProcessor"
Q_CLUSTER = {**Q_CLUSTER, "sync": False}
LOGGING = {"version": 1}
`;

const SERVER = `
from wsgiref.simple_server import make_server
from django.core.wsgi import get_wsgi_application

server = make_server("127.0.0.1", 0, get_wsgi_application())
print(server.server_port, flush=True)
server.serve_forever()
`;

/** HyperKitty imports only plain mboxes. Gives the path of an unpacked copy of a gzip one, in the folder. */
export function unpackMbox(path: string, folder: string) {
  const unpacked = join(folder, basename(path, ".gz"));
  writeFileSync(unpacked, gunzipSync(readFileSync(path)));
  return unpacked;
}

/** Installs the real HyperKitty, with an empty database in the folder. Call `close` when done. */
export async function installHyperKitty(folder: string) {
  const python = await pythonWith("hyperkitty==1.3.12", "whoosh==2.7.4");
  // HyperKitty asks Mailman about lists and senders. This one knows none.
  const mailman = await serveOnLoopback((_request, response) => response.writeHead(404).end());
  mailman.server.unref();
  const env = {
    DJANGO_SETTINGS_MODULE: "settings",
    PYTHONPATH: folder,
    MAILMAN_URL: mailman.url,
    no_proxy: "*",
  };
  const servers: ReturnType<typeof startProgram>[] = [];
  writeFileSync(join(folder, "settings.py"), SETTINGS);

  async function manage(...args: string[]) {
    const { code, stderr } = await startProgram(python, ["-m", "django", ...args], { cwd: folder, env })
      .ended;
    if (code !== 0) throw new Error(`HyperKitty's ${args[0]} failed:\n${stderr}`);
  }
  await manage("migrate");

  /** The arguments of `python`, for a caller that wants to run and measure the import itself. */
  const importArguments = (list: string, mboxes: string[]) => [
    ...["-m", "django", "hyperkitty_import", "--list-address", list],
    ...["--no-sync-mailman", "--since", "1990-01-01", "--ignore-mtime", ...mboxes],
  ];

  return {
    python,
    env,
    importMboxes: (list: string, mboxes: string[]) => manage(...importArguments(list, mboxes).slice(2)),
    /** Serves the archive on loopback, and gives its address. */
    async serve() {
      const server = startProgram(python, ["-c", SERVER], { cwd: folder, env });
      servers.push(server);
      await Promise.race([once(server.child.stdout, "data"), server.ended]);
      if (!server.output.stdout) throw new Error(`HyperKitty did not start:\n${server.output.stderr}`);
      return `http://127.0.0.1:${server.output.stdout.trim()}`;
    },
    close() {
      for (const { child } of servers) child.kill();
      mailman.close();
    },
  };
}
