import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { openStore } from "../../db/store.ts";
import { startTypelore, typelore } from "../support/cli.ts";
import { scratchFolder } from "../support/paths.ts";
import { makeRepository } from "./sources/peps/repository.ts";
import { mail, mbox, pep, post, records, reply, writeFiles } from "./support.ts";
import { serveForum } from "./sync/stand-ins.ts";

function inspect(path: string) {
  const store = openStore(path);
  const found = {
    integrity: store.pragma("integrity_check"),
    keys: store.pragma("foreign_key_check"),
    ...records(store),
  };
  store.close();
  return found;
}

test("it stores the good files, names the bad one, sums up and exits 1", async () => {
  const cwd = writeFiles({
    "list.mbox": mbox(mail("a"), mail("a"), mail("b")),
    "pep.rst": pep(900),
    "empty.txt": "",
  });
  const { code, stdout, stderr } = await typelore(["ingest", "list.mbox", "empty.txt", "pep.rst", "-"], {
    cwd,
    input: "Piped.",
  });
  expect(stdout).toBe(
    "Added 2 mails, 1 text, 1 proposal.\nSkipped 1 item: already in the store.\nRefused 1 item, for the reasons above.\n",
  );
  expect(stderr).toContain("typelore: empty.txt: it is empty. Save it again, or leave it out.\n");
  expect(code).toBe(1);
  const again = await typelore(["ingest", "--json", "list.mbox"], { cwd });
  expect([again.code, JSON.parse(again.stdout)]).toMatchObject([
    0,
    { added: { mails: 0 }, skipped: [{ count: 3 }], refused: [] },
  ]);
  expect((await typelore(["ingest", "list.mbox", "--date", "soon"], { cwd })).code).toBe(2);
});

test("ingest, killed at one moment after another, ends with the records of an unbroken run", async () => {
  const mails = Array.from({ length: 3000 }, (_, n) =>
    reply(`m${n}`, `m${(n * 7) % 3100}`, { From: `Ada Quill${n % 9} <a${n % 13}@one.example>` }),
  );
  const cwd = writeFiles({ mails: mbox(...mails) });
  const started = performance.now();
  await typelore(["ingest", "mails", "--db", "whole.db"], { cwd });
  const duration = performance.now() - started;
  for (const share of [0.1, 0.17, 0.24, 0.31, 0.4]) {
    const { child, ended } = startTypelore(["ingest", "mails"], { cwd });
    await sleep(duration * share);
    child.kill("SIGKILL");
    await ended;
  }
  expect((await typelore(["ingest", "mails"], { cwd })).code).toBe(0);
  expect(inspect(join(cwd, "typelore.db"))).toEqual({
    ...inspect(join(cwd, "whole.db")),
    integrity: [{ integrity_check: "ok" }],
    keys: [],
  });
});

test("sync, killed during one request after another, ends with the records of an unbroken run", async () => {
  const posts = Array.from({ length: 25 }, (_, n) => post(n + 1));
  const forum = await serveForum(
    [1, 2, 3, 4].map((id) => ({ id, title: `T${id}`, bumped_at: `202${id}`, posts })),
  );
  const { folder, commit } = makeRepository();
  commit("Add it", { "pep-0900.rst": pep(900) });
  const config = {
    forums: [{ url: forum.url, categories: ["typing/32"] }],
    proposals: { repository: folder },
    requestsPerMinute: 60_000,
  };
  const options = {
    cwd: writeFiles({ "typelore.config.json": JSON.stringify(config) }),
    env: { TYPELORE_CACHE: scratchFolder() },
  };
  for (const fatal of [1, 5, 4]) {
    const { child, ended } = startTypelore(["sync"], options);
    forum.requests.length = 0;
    forum.interfere = () => forum.requests.length === fatal && child.kill("SIGKILL");
    expect((await ended).code).toBeNull();
  }
  forum.interfere = undefined;
  expect((await typelore(["sync"], options)).stdout).toBe("Added 50 posts.\n");
  await typelore(["sync", "--db", "whole.db"], options);
  expect(inspect(join(options.cwd, "typelore.db"))).toEqual(inspect(join(options.cwd, "whole.db")));
});
