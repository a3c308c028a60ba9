import { expect, test } from "vitest";
import { openArchive, openVerbatimArchive } from "../../../src/archive/open.ts";
import { escapeControls } from "../../../src/base/controls.ts";
import { noProgress } from "../../../src/base/progress.ts";
import { derive } from "../../../src/derive/derive.ts";
import { addTo, archiveOf, idOf, mail, storeOf } from "../../support/history.ts";

const fenced = (code: string) => `\`\`\`python\n${code}\n\`\`\``;

test("in code that parses, only strings and comments lose an address", async () => {
  const code = 'owner = "dee@example.org"  # or eve@example.org\nscaled = weights@layer.net';
  const archive = await archiveOf(mail("a", fenced(code)));
  const shown = 'owner = "[address]"  # or [address]\nscaled = weights@layer.net';
  const [example] = archive.examples(idOf("a"));
  expect([archive.blocks(idOf("a"))[0]!.text, example!.code]).toEqual([shown, shown]);
  expect(example!.program.source).toContain(shown);
});

test("words become an address once a sender has it, and the stamp says so", async () => {
  const store = await storeOf(mail("a", "Ask project at people.example about it."));
  const before = openArchive(store);
  expect(before.blocks(idOf("a"))[0]!.text).toBe("Ask project at people.example about it.");
  await addTo(store, mail("b", "Hello.", { from: "Dee Voss" }));
  await derive(store, noProgress);
  expect(openArchive(store).curationStamp).toBe(before.curationStamp);
  await addTo(store, mail("c", "Hello.", { from: "project" }));
  await derive(store, noProgress);
  expect(openArchive(store).blocks(idOf("a"))[0]!.text).toBe("Ask [address] about it.");
  expect(openArchive(store).curationStamp).not.toBe(before.curationStamp);
});

test("controls are shown as marks, and right-to-left prose is left as it is", async () => {
  const hebrew = "שלום\u200f עולם";
  const store = await storeOf(
    mail("a", `${hebrew}\n\nred \u009b31m\n\n${fenced('role = "user\u202e\u200f"')}`),
  );
  const texts = openArchive(store)
    .blocks(idOf("a"))
    .map(({ text }) => text);
  expect(texts).toEqual([hebrew, "red ⟨U+009B⟩31m", 'role = "user⟨U+202E⟩⟨U+200F⟩"']);
  const written = openVerbatimArchive(store).blocks(idOf("a"));
  const json = escapeControls(JSON.stringify(written));
  expect(json).not.toMatch(/[\u009b\u202e]/);
  expect(JSON.parse(json)).toEqual(written);
});
