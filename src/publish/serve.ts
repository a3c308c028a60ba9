import { once } from "node:events";
import { createReadStream, realpathSync, statSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream";
import { createGzip } from "node:zlib";
import { errorCode, UserError } from "../../db/errors.ts";
import { readManifest } from "./manifest.ts";

const DEFAULT_PORT = 4589;
/** On loopback, compressing the browser's checker would take longer than sending it. */
const LARGEST_COMPRESSED = 2_000_000;
const LOOPBACK = "127.0.0.1";

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

/** Serves a built site on loopback, under its base. With no port given, a busy default gives way to a free one. */
export async function serveSite(folder: string, port?: number): Promise<{ server: Server; url: string }> {
  const base = readManifest(folder)?.base;
  if (!base)
    throw new UserError(`${folder}: there is no built site here. Run "typelore build" first, or use --out.`);
  const root = realpathSync(folder);
  const server = createServer((request, response) => respond(root, base, request, response));
  try {
    await once(server.listen(port ?? DEFAULT_PORT, LOOPBACK), "listening");
  } catch (error) {
    if (errorCode(error) !== "EADDRINUSE") throw error;
    if (port !== undefined) throw new UserError(`Port ${port} is in use. Choose another with --port.`);
    await once(server.listen(0, LOOPBACK), "listening");
  }
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${base}` };
}

function respond(root: string, base: string, request: IncomingMessage, response: ServerResponse): void {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { allow: "GET, HEAD" }).end();
    return;
  }
  const [, path = "", query = ""] = /^([^?]*)(.*)$/s.exec(request.url ?? "") ?? [];
  const route = path.startsWith(base) ? path.slice(base.length) : undefined;
  const file =
    route === undefined ? undefined : findFile(root, path.endsWith("/") ? `${route}index.html` : route);
  if (file) send(response, 200, file);
  else if (base !== "/" && (path === "/" || `${path}/` === base))
    response.writeHead(302, { location: base }).end();
  else if (route && findFile(root, `${route}/index.html`))
    response.writeHead(302, { location: `${path}/${query}` }).end();
  else send(response, 404, findFile(root, "404.html"));
}

/** The real path of a file, if it is inside the site and not hidden. Links that lead out are not followed. */
function findFile(root: string, route: string): string | undefined {
  try {
    const segments = decodeURIComponent(route).split(/[\\/]/);
    if (segments.some((segment) => segment === "" || segment.startsWith("."))) return undefined;
    const file = realpathSync(join(root, ...segments));
    return file.startsWith(root + sep) && statSync(file).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

function send(response: ServerResponse, status: number, file: string | undefined): void {
  const type = CONTENT_TYPES[extname(file ?? "")] ?? "application/octet-stream";
  // As a static host would, so that what a page weighs here is what it will weigh there.
  const compress =
    file !== undefined &&
    /^text|json|xml/.test(type) &&
    statSync(file).size < LARGEST_COMPRESSED &&
    /\bgzip\b/.test(String(response.req.headers["accept-encoding"]));
  response.writeHead(status, {
    "content-type": type,
    "cache-control": "no-cache",
    "x-content-type-options": "nosniff",
    ...(compress ? { "content-encoding": "gzip" } : { "content-length": file ? statSync(file).size : 0 }),
  });
  if (!file) response.end();
  else pipeline([createReadStream(file), ...(compress ? [createGzip()] : []), response], () => undefined);
}
