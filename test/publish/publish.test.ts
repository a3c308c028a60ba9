import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { noProgress } from "../../src/base/progress.ts";
import { parseSiteAddress } from "../../src/publish/address.ts";
import { publish } from "../../src/publish/publish.ts";
import { scratchFolder } from "../support/paths.ts";

const file = (path, text, fingerprint = text) => ({ path, fingerprint, content: () => text });
const put = (folder, ...files) => publish(folder, "/", noProgress, (edition) => edition.add(files));
const read = (folder, path) => readFileSync(join(folder, path), "utf8");

test("an unchanged file is not made again, nor rewritten when only its fingerprint moves", async () => {
  const folder = scratchFolder();
  await put(folder, file("a/index.html", "a"), file("b.html", "b"));
  const before = statSync(join(folder, "b.html"));
  const unmade = { ...file("a/index.html", "a"), content: () => expect.unreachable() };
  expect(await put(folder, unmade, file("b.html", "b", "other"))).toEqual({
    written: 0,
    unchanged: 2,
    removed: 0,
  });
  expect(statSync(join(folder, "b.html"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
});

test("a file that went missing is written again", async () => {
  const folder = scratchFolder();
  await put(folder, file("a.html", "a"));
  rmSync(join(folder, "a.html"));
  await put(folder, file("a.html", "a"));
  expect(read(folder, "a.html")).toBe("a");
});

test("only its own files are deleted", async () => {
  const folder = scratchFolder();
  await put(folder, file("old/deep/index.html", "x"), file("kept/index.html", "y"));
  writeFileSync(join(folder, "CNAME"), "mine");
  writeFileSync(join(folder, "kept", "notes.txt"), "mine too");
  expect(await put(folder)).toMatchObject({ removed: 2 });
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual([
    ".typelore-site.json",
    "CNAME",
    "kept",
    join("kept", "notes.txt"),
  ]);
});

test("another's file is never replaced", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "index.html"), "mine");
  await expect(put(folder, file("a.html", "a"), file("index.html", "new"))).rejects.toThrow(
    /did not write this/,
  );
  expect(readdirSync(folder)).toEqual(["index.html"]);
  expect(read(folder, "index.html")).toBe("mine");
});

test("a failed build leaves the previous site in place", async () => {
  const folder = scratchFolder();
  await put(folder, file("a.html", "old"), file("b.html", "old"));
  const broken = { ...file("c.html", "c"), content: () => Promise.reject(new Error("no page")) };
  await expect(put(folder, file("a.html", "new"), broken)).rejects.toThrow("no page");
  expect(readdirSync(folder).sort()).toEqual([".typelore-site.json", "a.html", "b.html"]);
  expect(read(folder, "a.html")).toBe("old");
});

test("a manifest cannot name a file outside the site", async () => {
  const parent = scratchFolder();
  const folder = join(parent, "site");
  mkdirSync(folder);
  writeFileSync(join(parent, "precious"), "");
  writeFileSync(
    join(folder, ".typelore-site.json"),
    '{"version":1,"base":"/","files":{"../precious":["",0]}}',
  );
  await expect(put(folder)).rejects.toThrow(/damaged/);
  expect(existsSync(join(parent, "precious"))).toBe(true);
});

test("a running build keeps another out, and a dead one's leavings are cleared", async () => {
  const folder = scratchFolder();
  const running = join(folder, `.typelore-staging-${process.ppid}`);
  mkdirSync(running);
  await expect(put(folder, file("a.html", "a"))).rejects.toThrow(/another build/);
  rmSync(running, { recursive: true });
  mkdirSync(join(folder, ".typelore-staging-99999999"));
  await put(folder, file("a.html", "a"));
  expect(readdirSync(folder).sort()).toEqual([".typelore-site.json", "a.html"]);
});

test("the site's address comes from --base and --site-url", () => {
  expect(parseSiteAddress("lore", undefined)).toEqual({ base: "/lore/", origin: null });
  expect(parseSiteAddress(undefined, "https://a.example/x/y")).toEqual({
    base: "/x/y/",
    origin: "https://a.example",
  });
  expect(() => parseSiteAddress("/../", undefined)).toThrow(/plain path/);
  expect(() => parseSiteAddress("/a/", "https://a.example/b/")).toThrow(/Leave --base out/);
  expect(() => parseSiteAddress(undefined, "a.example")).toThrow(/web address/);
});
