import { getDefaultAutoSelectFamilyAttemptTimeout } from "node:net";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { githubTokens } from "../../../ingest/sources/github/tokens.ts";
import { Client, type ClientOptions } from "../../../ingest/http/client.ts";
import { serveOnLoopback } from "../../support/loopback.ts";
import { drop, type Handler, sendJson, standIn } from "../sync/stand-ins.ts";

afterEach(() => vi.unstubAllEnvs());

function newClient(options: ClientOptions = {}) {
  const client = new Client({ requestsPerMinute: 600_000, ...options });
  onTestFinished(() => client.close());
  return client;
}

const fine: Handler = (_url, response) => sendJson(response, "fine");

async function failOnce(failure: Handler, options?: ClientOptions) {
  const server = await standIn(fine);
  server.interfere = (...asked) => server.requests.length === 1 && failure(...asked);
  expect((await newClient(options).getJson(server.url)).value).toBe("fine");
  return server.requests[1]!.at - server.requests[0]!.at;
}

test("it names itself and keeps to its pace", async () => {
  const server = await standIn(fine);
  const client = newClient({ requestsPerMinute: 600 });
  const start = performance.now();
  for (let n = 0; n < 4; n++) await client.get(server.url);
  expect(server.requests[3]!.at - start).toBeGreaterThan(290);
  expect(server.requests[0]!.headers["user-agent"]).toMatch(/^Typelore /);
});

test.each<[string, Handler]>([
  ["Retry-After", (_url, response) => response.writeHead(429, { "retry-after": "1" }).end("Slow down")],
  [
    "Retry-After as a date",
    (_url, response) =>
      response.writeHead(503, { "retry-after": new Date(Date.now() + 2000).toUTCString() }).end(),
  ],
  ["Discourse's JSON", (_url, response) => sendJson(response, { extras: { wait_seconds: 1 } }, 429)],
  [
    "GitHub's reset",
    (_url, response) =>
      sendJson(response, {}, 403, {
        "x-ratelimit-remaining": "0",
        "x-ratelimit-reset": Math.ceil(Date.now() / 1000) + 1,
      }),
  ],
])("it waits as long as %s says", async (_how, failure) => {
  expect(await failOnce(failure)).toBeGreaterThan(950);
});

test.each<[string, Handler]>([
  ["a bare 429", (_url, response) => response.writeHead(429).end()],
  ["a 502", (_url, response) => response.writeHead(502).end()],
  ["a dropped connection", (_url, response) => drop(response)],
  ["silence", () => true],
])("it tries again after %s", async (_what, failure) => {
  expect(await failOnce(failure, { timeoutSeconds: 0.5 })).toBeGreaterThan(0);
});

test.each<[string, number, Handler]>([
  ["answered 500", 5, (_url, response) => response.writeHead(500).end()],
  ["answered 404", 1, (_url, response) => response.writeHead(404).end()],
  ["broke off", 5, (_url, response) => drop(response)],
  ["wants no more requests", 5, (_url, response) => response.writeHead(429).end()],
  ["again in 60 minutes", 1, (_url, response) => response.writeHead(429, { "retry-after": "3600" }).end()],
  ["redirects more than", 6, (_url, response) => response.writeHead(302, { location: "/" }).end()],
  ["not JSON", 1, (_url, response) => response.end("<html>")],
])("it gives up: %s", async (reason, requests, handler) => {
  const server = await standIn(handler);
  await expect(newClient().getJson(server.url)).rejects.toThrow(reason);
  expect(server.requests).toHaveLength(requests);
});

test("a token goes to its own host, and not along a redirect", async () => {
  const other = await standIn(fine);
  const own = await standIn((_url, response) => response.writeHead(301, { location: other.url }).end());
  await newClient({ tokens: githubTokens(own.url, { TYPELORE_GITHUB_TOKEN: "secret" }) }).get(own.url);
  expect([own, other].map(({ requests }) => requests[0]!.headers.authorization)).toEqual([
    "Bearer secret",
    undefined,
  ]);
});

test("GitHub's usual variable is for GitHub alone, and a bad one is not printed", () => {
  expect([...githubTokens("https://hub.example/api/v3", { GITHUB_TOKEN: "secret\n" })]).toEqual([
    ["https://api.github.com", "secret"],
  ]);
  expect(() => githubTokens(undefined, { GH_TOKEN: "sec ret" })).toThrow(
    /^GH_TOKEN holds characters that no token has. Set it again.$/,
  );
});

test("it honours the proxy variables", async () => {
  const server = await standIn(fine);
  const proxy = await serveOnLoopback((request, response) => sendJson(response, `proxied ${request.url}`));
  onTestFinished(proxy.close);
  vi.stubEnv("http_proxy", proxy.url);
  vi.stubEnv("no_proxy", "");
  expect((await newClient().getJson(`${server.url}/a`)).value).toBe(`proxied ${server.url}/a`);
  vi.stubEnv("no_proxy", "127.0.0.1");
  expect((await newClient().getJson(server.url)).value).toBe("fine");
});

test("each address of a distant host gets seconds to answer", () => {
  newClient();
  expect(getDefaultAutoSelectFamilyAttemptTimeout()).toBeGreaterThanOrEqual(2000);
});
