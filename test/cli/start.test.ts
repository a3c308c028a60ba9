import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { explainStoreFault } from "../../db/errors.ts";
import { listProposals, listThreads } from "../../db/records.ts";
import { openStore } from "../../db/store.ts";
import { serveList } from "../ingest/sources/hyperkitty/stand-in.ts";
import { makeRepository } from "../ingest/sources/peps/repository.ts";
import { mail, post, writeFiles } from "../ingest/support.ts";
import { sendJson, serveForum, standIn } from "../ingest/sync/stand-ins.ts";
import { startTypelore } from "../support/cli.ts";
import { corpusPath, lacksCorpus, scratchFolder } from "../support/paths.ts";

async function closedPort() {
  const server = await standIn(() => undefined);
  server.close();
  return server.url;
}

/** Whatever is not on loopback would go to a proxy that is not there. */
async function start(args: string[], cwd: string) {
  const proxy = await closedPort();
  const env = {
    http_proxy: proxy,
    https_proxy: proxy,
    no_proxy: "127.0.0.1",
    TYPELORE_GITHUB_TOKEN: "",
    TYPELORE_CACHE: scratchFolder(),
  };
  const started = startTypelore(["start", "--port", "0", ...args], { cwd, env });
  onTestFinished(() => void started.child.kill());
  async function page(route: string) {
    const found = vi.waitFor(() => /Serving the site at (\S+)/.exec(started.output.stdout)![1], {
      timeout: 240_000,
    });
    const url = await Promise.race([
      found,
      started.ended.then(({ stderr }) => Promise.reject(new Error(stderr))),
    ]);
    return (await fetch(url + route)).text();
  }
  return { ...started, page };
}

const withConfig = (config: object) =>
  writeFiles({ "typelore.config.json": JSON.stringify({ requestsPerMinute: 600_000, ...config }) });

test("with no network it says so, and names the sample", async () => {
  const url = await closedPort();
  const folder = withConfig({
    forums: [{ url, categories: [32] }],
    proposals: { repository: `${url}/peps.git` },
  });
  const { code, stderr } = await (await start([], folder)).ended;
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/cannot be reached[^]*The sample needs no network/),
  ]);
});

test("with paths it serves what could be read, and asks no service", async () => {
  const forum = await serveForum([]);
  const folder = writeFiles(
    { "a.eml": mail("a") },
    withConfig({ forums: [{ url: forum.url, categories: [32] }] }),
  );
  const { page, output } = await start(["a.eml", "absent.mbox"], folder);
  expect(await page("")).toContain("Closed dicts");
  expect([output.stderr, forum.requests]).toEqual([
    expect.stringContaining("absent.mbox: there is no such file"),
    [],
  ]);
});

test("a native module of another Node is explained, with the command that mends it", () => {
  const message = `The module '/my app/node_modules/better-sqlite3/build/Release/better_sqlite3.node'\nwas compiled against a different Node.js version using\nNODE_MODULE_VERSION 115.`;
  expect(
    explainStoreFault(Object.assign(new Error(message), { code: "ERR_DLOPEN_FAILED" }), "a.db"),
  ).toMatchObject({
    name: "UserError",
    message: expect.stringMatching(
      /another version of Node.*npm rebuild better-sqlite3 --prefix "\/my app"$/,
    ),
  });
});

describe.skipIf(lacksCorpus())("on stand-ins that serve the corpus", () => {
  test(
    "--topic typeddict ends in the topic's page, though GitHub's allowance is spent",
    { timeout: 300_000 },
    async () => {
      const read = (...path: string[]) => readFileSync(corpusPath(...path), "utf8");
      const list = await serveList(
        gunzipSync(readFileSync(corpusPath("python-dev", "2019-May.txt.gz"))).toString(),
      );
      const other = JSON.parse(read("discourse", "topic-104906.json"));
      const forum = await serveForum([
        { ...other, bumped_at: "2025", posts: other.post_stream.posts },
        {
          id: 43582,
          title: "On closed TypedDicts",
          bumped_at: "2024",
          posts: [post(1, { raw: read("typeddict", "discourse-43582.txt").slice(0, 1000) })],
        },
        { id: 45443, title: "Cited by a PEP", bumped_at: "2024", posts: [post(1)] },
      ]);
      const reset = Math.floor(Date.now() / 1000) + 3600;
      const github = await standIn((_url, response) =>
        sendJson(response, {}, 403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": reset }),
      );
      const peps = makeRepository();
      execFileSync("git", ["pull", "--quiet", corpusPath("typeddict-peps.bundle")], { cwd: peps.folder });
      peps.commit("Move the forum", {
        "peps/pep-0728.rst": read("peps", "pep-0728.rst").replaceAll("https://discuss.python.org", forum.url),
        "peps/pep-0484.rst": read("peps", "pep-0484.rst"),
      });
      const folder = withConfig({
        lists: [{ address: "python-dev@python.org", url: list.url }],
        forums: [{ url: forum.url, categories: ["typing/32"] }],
        github: { api: github.url },
        proposals: { repository: peps.folder, topics: ["Typing"] },
        specification: { repository: corpusPath("typing-spec.bundle") },
      });

      const { page, output } = await start(["--topic", "typeddict"], folder);
      expect(await page("topics/typeddict/")).toMatch(
        /(?=[^]*PEP.589)(?=[^]*On closed TypedDicts)(?=[^]*Cited by a PEP)/,
      );
      expect(await page("spec/typeddict/")).toContain('id="required-notrequired"');
      const missing = /\d+ cited threads on github.com: the server wanted no more requests/;
      expect([await page(""), output.stderr]).toEqual([
        expect.stringMatching(missing),
        expect.stringMatching(missing),
      ]);
      expect([output.stderr.match(/GITHUB_TOKEN/g)?.length, github.requests.length]).toEqual([1, 1]);
      expect(output.stdout).toMatch(/1 specification chapter[^]*Pyright [\d.]+: \d+ clean/);
      const store = openStore(join(folder, "typelore.db"));
      expect(listProposals(store).map(({ number }) => number)).toEqual([589, 655, 692, 705, 728, 764, 821]);
      expect(
        listThreads(store)
          .map(({ title }) => title)
          .sort(),
      ).toEqual(["Cited by a PEP", "On closed TypedDicts", expect.stringContaining("589")]);
    },
  );
});
