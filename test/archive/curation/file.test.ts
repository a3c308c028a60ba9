import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { UserError } from "../../../db/errors.ts";
import { openStore } from "../../../db/store.ts";
import { openArchive } from "../../../src/archive/open.ts";
import { formatStances } from "../../../src/archive/curation/entries.ts";
import { parseCuration } from "../../../src/archive/curation/parse.ts";
import { curationSchema } from "../../../src/archive/curation/schema.ts";
import { curated } from "../../support/history.ts";
import { scratchFolder } from "../../support/paths.ts";

test.each([
  ["stances:\n  - passage: a\n    stance: maybe", /:4: "stance" is wrong: expected one of "for"/],
  ["notes:\n  - about: a\n    text: b\n  - about: c", /:5: "text" is missing/],
  ["hidden:\n  - message: a\n    why: b", /:4: there is no key "why"/],
  ["hiden: []", /:2: there is no key "hiden"/],
  ["notes:\n  - about: a\n   text: b", /:4: this is not valid YAML/],
  ["ideas:\n  - id: ../up\n    title: a\n    query: b", /:3: "id" is wrong: use only lower-case/],
  ["ideas:\n  - id: a\n    title: a\n    query: before:never", /:5: the query cannot be used/],
  ["topics:\n  - id: new", /:3: .* needs a "title"/],
  ["topics:\n  - id: typeddict\n  - id: typeddict", /:4: the id "typeddict" is taken/],
])("%j is refused by its line", (entries, message) => {
  expect(() => curated(openStore(":memory:"), entries)).toThrow(message);
});

test("the version must be there, and one that this release knows", () => {
  expect(() => parseCuration("notes: []", "f")).toThrow(/f:1: .*version: 1/);
  expect(() => parseCuration("# ours\nversion: 2\nnew: 1", "f")).toThrow(/f:2: .*Upgrade/);
});

test("an empty file, an empty section and an id that looks like a number are read", () => {
  expect(parseCuration("# nothing yet\n", "f").curation.notes).toEqual([]);
  expect(parseCuration("version: 1\nnotes:\nhidden:\n  - message: 0123e4", "f").curation.hidden).toEqual([
    { message: "0123e4" },
  ]);
});

test("any text is read or refused in one line", () => {
  const pieces = fc.constantFrom(
    "version: 1\n",
    "notes:",
    "\n",
    "  - ",
    "about: ",
    "*a",
    "&a ",
    "[",
    "{",
    '"',
    ": ",
    "~",
    "\t",
    "---\n",
    "? ",
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(pieces, fc.string())), (parts) => {
      try {
        expect(parseCuration(parts.join(""), "f").curation.version).toBe(1);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
        expect(error.message).toMatch(/^f:\d+: [^\n]+$/);
      }
    }),
    { numRuns: 300 },
  );
});

test("downloaded stances read back as they were", () => {
  const text = fc.string({ unit: "binary" }).map((each) => `a${each}z`);
  const entry = fc.record(
    { passage: text, stance: fc.constantFrom("for", "neutral"), about: text, quote: text },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 3 }), (entries) => {
      expect(parseCuration(formatStances(entries), "f").curation.stances).toEqual(entries);
    }),
  );
});

test("the file beside the store is read unasked, and a named one must exist", () => {
  const folder = scratchFolder();
  const store = openStore(join(folder, "typelore.db"), { create: true });
  expect(openArchive(store).curationStamp).toBe("");
  writeFileSync(join(folder, "typelore.curation.yaml"), "\ufeffversion: 1\r\n");
  expect(openArchive(store).curationStamp).not.toBe("");
  expect(() => openArchive(store, { curation: join(folder, "absent.yaml") })).toThrow(
    /absent\.yaml: .*cannot be read/,
  );
});

test("the JSON schema is current (vitest -u rewrites it)", async () => {
  const schema = {
    title: "Typelore curation file",
    ...z.toJSONSchema(curationSchema(z), { io: "input", target: "draft-7" }),
  };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(
    "../../../schemas/curation.schema.json",
  );
});

test("the example in the docs is valid, and the docs name every key", () => {
  const page = readFileSync(new URL("../../../docs/curation.md", import.meta.url), "utf8");
  expect(parseCuration(/```yaml\n([^`]*)```/.exec(page)![1], "docs").curation.hidden).toHaveLength(1);
  const { properties } = z.toJSONSchema(curationSchema(z), { io: "input" });
  const keys = Object.entries(properties!).flatMap(([name, section]) => [
    name,
    // The keys of that section are on its own page.
    ...(name === "lineage" ? [] : [section.anyOf?.[0].items ?? []].flat()).flatMap((entry) =>
      (entry.oneOf ?? [entry]).flatMap(({ properties }) => Object.keys(properties)),
    ),
  ]);
  expect(keys.length).toBeGreaterThan(25);
  for (const key of keys) expect(page).toContain(`\`${key}\``);
});
