import { chmodSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BIN, startProgram, typelore } from "../support/cli.ts";
import { busyList, writeMbox } from "../support/generated-mail.ts";
import { lacks, scratchFolder } from "../support/paths.ts";
import { SAMPLE, succeed } from "../support/site.ts";
import { publishedTexts } from "../support/site-files.ts";

async function sampleStore() {
  const folder = scratchFolder();
  await succeed(folder, ["ingest", SAMPLE]);
  return { folder, db: join(folder, "typelore.db"), exported: await succeed(folder, ["export"]) };
}

function expectOneLine({ code, stderr }, pattern) {
  expect(stderr.split("\n").filter((line) => line.startsWith("typelore:"))).toEqual([
    expect.stringMatching(pattern),
  ]);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(code).toBe(1);
}

/** A limit on the size of files fails writes as a full disk does, and needs no privilege. */
function withFilesUpTo(bytes, args, cwd) {
  const script = `ulimit -f ${Math.ceil(bytes / 1024)}; exec "$@"`;
  return startProgram("bash", ["-c", script, "bash", process.execPath, BIN, ...args], { cwd }).ended;
}

/** Root may write anywhere, unless it gives that up. */
function heedingPermissions(args, cwd) {
  if (process.getuid?.() !== 0) return typelore(args, { cwd });
  const drop = ["--bounding-set=-dac_override", "--inh-caps=-dac_override"];
  return startProgram("setpriv", [...drop, process.execPath, BIN, ...args], { cwd }).ended;
}

describe.skipIf(lacks("a POSIX system", process.platform !== "win32"))("the disk", () => {
  test("fills during ingest: what was stored is kept, and the same command finishes later", async () => {
    const { folder, db, exported } = await sampleStore();
    const list = busyList(1500);
    expectOneLine(await withFilesUpTo(statSync(db).size + 65_536, ["ingest", list], folder), /space/);
    await succeed(folder, ["ingest", list]);
    const lines = (await succeed(folder, ["export"])).trim().split("\n");
    expect(lines).toHaveLength(exported.trim().split("\n").length + 1500);
  });

  test("fills during a build: the previous site stays", async () => {
    const { folder } = await sampleStore();
    await succeed(folder, ["ingest", writeMbox([{ id: "long", body: "A long page.\n\n".repeat(3000) }])]);
    await succeed(folder, ["build"]);
    const before = publishedTexts(join(folder, "out"));
    expectOneLine(await withFilesUpTo(40_000, ["build", "--base", "/moved/"], folder), /space/);
    expect(publishedTexts(join(folder, "out"))).toEqual(before);
  });

  test("is read-only", async () => {
    const { folder, db, exported } = await sampleStore();
    const locked = join(folder, "locked");
    mkdirSync(locked, { mode: 0o555 });
    expectOneLine(
      await heedingPermissions(["ingest", SAMPLE, "--db", join(locked, "new.db")], folder),
      /writable/,
    );
    expectOneLine(await heedingPermissions(["build", "--out", locked], folder), /permissions/);
    chmodSync(db, 0o444);
    expectOneLine(await heedingPermissions(["ingest", busyList(3)], folder), /read-only/);
    expect((await heedingPermissions(["export"], folder)).stdout).toBe(exported);
  });
});

test.each([["export"], ["check"], ["build"], ["search", "TypedDict"], ["ingest", SAMPLE]])(
  "a corrupt store is named by %s, and left as it is",
  async (...command) => {
    const { folder, db } = await sampleStore();
    const damaged = readFileSync(db).fill(0xa5, 4096);
    writeFileSync(db, damaged);
    expectOneLine(await typelore(command, { cwd: folder }), /typelore\.db: it is damaged/);
    expect(readFileSync(db).equals(damaged)).toBe(true);
  },
);
