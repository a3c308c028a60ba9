import { symlinkSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { noProgress } from "../../src/base/progress.ts";
import { publish } from "../../src/publish/publish.ts";
import { serveSite } from "../../src/publish/serve.ts";
import { scratchFolder } from "../support/paths.ts";

let served;
let folder;

beforeAll(async () => {
  const parent = scratchFolder();
  folder = join(parent, "site");
  const files = ["index.html", "404.html", "threads/index.html"].map((path) => ({
    path,
    fingerprint: "",
    content: () => path,
  }));
  await publish(folder, "/lore/", noProgress, (edition) => edition.add(files));
  writeFileSync(join(parent, "secret.txt"), "secret");
  symlinkSync(join(parent, "secret.txt"), join(folder, "link.txt"));
  served = await serveSite(folder, 0);
});
afterAll(() => served.server.close());

/** Sends the path as it is; `fetch` would tidy it. */
function request(path) {
  return new Promise((resolve) => {
    get({ host: "127.0.0.1", port: served.server.address().port, path, agent: false }, async (response) =>
      resolve({
        status: response.statusCode,
        location: response.headers.location,
        body: await text(response),
      }),
    );
  });
}

test("it listens on loopback and serves under the base", async () => {
  expect(served.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/lore\/$/);
  expect(await request("/lore/threads/?q=1")).toMatchObject({ status: 200, body: "threads/index.html" });
  expect(await request("/lore/threads?q=1")).toMatchObject({ status: 302, location: "/lore/threads/?q=1" });
  expect(await request("/")).toMatchObject({ status: 302, location: "/lore/" });
});

test("it compresses text for a client that accepts that", async () => {
  const response = await fetch(served.url);
  expect(response.headers.get("content-encoding")).toBe("gzip");
  expect(await response.text()).toBe("index.html");
});

test.each([
  "/lore/absent/",
  "/lore/../secret.txt",
  "/lore/%2e%2e/secret.txt",
  "/lore/..%2fsecret.txt",
  "/lore/..%5csecret.txt",
  "/lore/link.txt",
  "/lore/.typelore-site.json",
  "/lore/%00",
  "/lore/%E0%A4%A",
  "/threads/",
])("%s is not found", async (path) => {
  expect(await request(path)).toMatchObject({ status: 404, body: "404.html" });
});

test("a busy port and a folder with no site are explained", async () => {
  await expect(serveSite(folder, served.server.address().port)).rejects.toThrow(/in use.*--port/);
  await expect(serveSite(scratchFolder())).rejects.toThrow(/typelore build/);
});
