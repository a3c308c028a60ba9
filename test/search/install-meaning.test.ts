import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { noProgress } from "../../src/base/progress.ts";
import { installMeaning } from "../../src/search/embedding/install.ts";
import { serveOnLoopback } from "../support/loopback.ts";
import { scratchFolder } from "../support/paths.ts";
import { namesFound, storeOf } from "./mails.ts";

afterEach(() => void vi.unstubAllEnvs());

test.each([
  ["the server answered 503", (response) => response.writeHead(503).end()],
  ["not the expected file", (response) => response.end("<html>Sign in to this network</html>")],
  ["the connection failed", (response) => response.write("half", () => response.destroy())],
])(
  "a download that fails says %j, leaves nothing, and leaves word search working",
  async (reason, answer) => {
    const hub = await serveOnLoopback((_, response) => answer(response));
    const cache = scratchFolder();
    vi.stubEnv("HF_ENDPOINT", hub.url).stubEnv("TYPELORE_CACHE", cache).stubEnv("no_proxy", "127.0.0.1");
    await expect(installMeaning(noProgress).finally(hub.close)).rejects.toThrow(reason);
    expect(readdirSync(join(cache, "meaning"))).toEqual([]);
    expect(await namesFound(await storeOf([{ name: "one", body: "A heron." }]), "heron")).toEqual(["one"]);
  },
);
