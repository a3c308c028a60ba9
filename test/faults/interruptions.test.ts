import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import Database from "better-sqlite3";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { startTypelore, typelore } from "../support/cli.ts";
import { busyList } from "../support/generated-mail.ts";
import { scratchFolder } from "../support/paths.ts";
import { SAMPLE, succeed } from "../support/site.ts";
import { publishedTexts } from "../support/site-files.ts";

let commands;
let unbroken;

async function outcomeIn(folder) {
  const store = new Database(join(folder, "typelore.db"));
  const integrity = [store.pragma("integrity_check", { simple: true }), store.pragma("foreign_key_check")];
  store.close();
  return { integrity, export: await succeed(folder, ["export"]), site: publishedTexts(join(folder, "out")) };
}

beforeAll(async () => {
  commands = [["ingest", SAMPLE, busyList(500)], ["check"], ["build"]];
  const folder = scratchFolder();
  const durations = [];
  for (const command of commands) {
    const started = performance.now();
    await succeed(folder, command);
    durations.push(performance.now() - started);
  }
  unbroken = { durations, outcome: await outcomeIn(folder) };
});

test("SIGKILL at random moments, then the same command, gives what an unbroken run gives", async () => {
  expect(unbroken.outcome.integrity).toEqual(["ok", []]);
  const folder = scratchFolder();
  // In rising order, because each run starts from what the killed ones left.
  const percents = fc.sample(
    fc.uniqueArray(fc.integer({ min: 15, max: 80 }), { minLength: 4, maxLength: 4 }),
    3,
  );
  let killed = 0;
  for (const [index, command] of commands.entries()) {
    for (const percent of percents[index].sort((a, b) => a - b)) {
      const { child, ended } = startTypelore(command, { cwd: folder });
      await Promise.race([ended, setTimeout((unbroken.durations[index] * percent) / 100)]);
      child.kill("SIGKILL");
      if ((await ended).code === null) killed++;
    }
    await succeed(folder, command);
  }
  expect(killed).toBeGreaterThan(0);
  expect(await outcomeIn(folder)).toEqual(unbroken.outcome);
});

test("two commands at once each succeed or say why not, and nothing is lost", async () => {
  const folder = scratchFolder();
  for (const command of commands) {
    const runs = await Promise.all([typelore(command, { cwd: folder }), typelore(command, { cwd: folder })]);
    for (const { code, stderr } of runs) {
      if (code !== 0) expect(stderr).toMatch(/^typelore: .*another (?:build|command).*$/m);
    }
    await succeed(folder, command);
  }
  expect(await outcomeIn(folder)).toEqual(unbroken.outcome);
});

test("Ctrl-C during a build leaves the folder as it was", async () => {
  const folder = scratchFolder();
  await succeed(folder, commands[0]);
  const { child, ended } = startTypelore(["build"], { cwd: folder });
  child.stderr.on("data", (text) => text.includes("Writing the site") && child.kill("SIGINT"));
  expect((await ended).code).toBe(130);
  expect(publishedTexts(join(folder, "out"))).toEqual({});
});
