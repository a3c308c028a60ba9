import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const TEXT_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

export interface CountingServer {
  url: string;
  /** The bytes of all bodies sent since the last call. */
  takeBytes(): number;
  close(): void;
}

/** Serves a folder as a static host would: text is gzipped, and Pagefind's files, which are already, are not. */
export async function serveCounting(folder: string): Promise<CountingServer> {
  const bodies = new Map<string, Buffer>();
  let bytes = 0;
  const server = createServer((request, response) => {
    const path = join(
      folder,
      new URL(request.url ?? "", "http://127.0.0.1").pathname.replace(/\/$/, "/index.html"),
    );
    if (!existsSync(path)) return void response.writeHead(404).end();
    const type = TEXT_TYPES[extname(path)];
    const body = bodies.get(path) ?? (type ? gzipSync(readFileSync(path)) : readFileSync(path));
    bodies.set(path, body);
    bytes += body.length;
    response.writeHead(200, type ? { "content-type": type, "content-encoding": "gzip" } : {}).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    takeBytes() {
      const taken = bytes;
      bytes = 0;
      return taken;
    },
    close: () => server.close().closeAllConnections(),
  };
}
