import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { configJsonSchema } from "../../../ingest/sync/config.ts";
import { loadConfig } from "../../../ingest/sync/load-config.ts";
import { PACKAGE_ROOT } from "../../../src/base/package-paths.ts";
import { writeFiles } from "../support.ts";

const load = (files: Record<string, string>, folder = writeFiles(files)) =>
  loadConfig(undefined, join(folder, "typelore.db"));
const loadYaml = (text: string) => load({ "typelore.config.yaml": text });
const manual = readFileSync(join(PACKAGE_ROOT, "docs", "configuration.md"), "utf8");

test("the published schema is current (vitest --update writes it)", async () => {
  const filepath = join(PACKAGE_ROOT, "schemas", "config.schema.json");
  const text = await format(JSON.stringify(configJsonSchema(), null, 2), {
    ...(await resolveConfig(filepath)),
    filepath,
  });
  await expect(text).toMatchFileSnapshot(filepath);
});

test("every setting is documented, and the manual's examples are valid", async () => {
  const names = new Set<string>();
  JSON.stringify(configJsonSchema(), (key, value) => {
    if (key === "properties") for (const name of Object.keys(value)) names.add(name);
    return value;
  });
  expect([...names].filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  for (const [, example] of manual.matchAll(/```yaml\n(.*?)```/gs))
    expect((await loadYaml(example!)).version).toBe(1);
});

test("with no file it is the Python typing record", async () => {
  expect(await load({})).toMatchObject({
    lists: [
      { address: "typing-sig@python.org", url: "https://mail.python.org/archives", subjects: [] },
      { address: "python-dev@python.org", peps: true },
      { address: "python-ideas@python.org", peps: true },
    ],
    forums: [{ url: "https://discuss.python.org", categories: ["typing/32"] }],
    github: { api: "https://api.github.com", repositories: [{ name: "python/typing", discussions: true }] },
    proposals: { topics: ["Typing"], numbers: [557, 645, 661, 712, 3107], cited: true },
    specification: { repository: "https://github.com/python/typing.git" },
  });
});

test("a file names all that is synced, unless it adds to the typing record", async () => {
  const own = "lists: [{address: talk@lists.example}]\ngithub: {}\nproposals: {topics: [Typing]}";
  const config = await loadYaml(own);
  expect(config).toMatchObject({ forums: [], github: { repositories: [] }, proposals: { numbers: [] } });
  expect(config.specification).toBeUndefined();
  // How far a list has been synced is remembered under this text.
  expect(JSON.stringify(config.lists)).toBe(
    '[{"address":"talk@lists.example","url":"https://mail.python.org/archives","subjects":[]}]',
  );
  expect(await loadYaml(`typingRecord: true\n${own}`)).toMatchObject({
    lists: [{}, {}, {}, { address: "talk@lists.example" }],
    forums: [{}],
    github: { repositories: [] },
  });
});

test("JSON is read too, and a repository's path is from the file", async () => {
  const folder = writeFiles({
    "typelore.config.json": '\ufeff{\r\n\t"proposals": {"repository": "peps"}\r\n}',
  });
  expect((await load({}, folder)).proposals).toMatchObject({ repository: join(folder, "peps") });
});

test.each([
  ["lists:\n  - address: a@b.example\n    subject: [x]", "line 3, lists.0.subject: there is no such setting"],
  [
    "forums:\n  - url: discuss.python.org",
    "line 2, forums.0.url: expected an address that starts with https://",
  ],
  ["forums:\n  - categories: [1]", "line 2, forums.0.url"],
  ["forums: [{url: 'https://me:secret@forum.example'}]", "no password"],
  ["threads: [https://forum.example/latest]", "expected a link to a thread"],
  ["lists: [", "it is not YAML or JSON"],
  ["version: 2\nnovelty: 1", "needs a newer Typelore"],
  ["", "it names no source"],
])("%j is refused in one line", async (text, reason) => {
  const { message } = await loadYaml(text).catch((error) => error);
  expect(message).toContain(reason);
  expect(message).toMatch(/^[^\n]*typelore\.config\.yaml: [^\n]*$/);
  expect(message).not.toContain("secret");
});

test("a named file must exist", async () => {
  await expect(loadConfig("absent.yaml", "typelore.db")).rejects.toThrow(
    "absent.yaml: there is no such file",
  );
});
