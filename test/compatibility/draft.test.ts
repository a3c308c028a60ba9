import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { readDraftFile, writeDraftFile } from "../../src/rationale/draft-file.ts";
import { renderDraft } from "../../src/rationale/render/render.ts";

const text = readFileSync(join(import.meta.dirname, "fixtures/format-1/typelore-draft.json"), "utf8");

it("opens a draft of the first format whole", () => {
  const draft = readDraftFile(text, "draft.json");
  expect(JSON.parse(writeDraftFile(draft))).toEqual(JSON.parse(text));
  const written = renderDraft(draft, "md");
  for (const words of [
    "01-May-2022",
    "`sealed`",
    "Say why.",
    "trim(wick)",
    "`**kwargs`",
    "Bo Invented",
    "Not an int",
  ]) {
    expect(written).toContain(words);
  }
});

it.each([
  ["", "is not JSON"],
  ["[]", "is not a Typelore draft"],
  [text.replace('"typeloreDraft": 1', '"typeloreDraft": 2'), "is in format 2, from a newer Typelore"],
  [text.replace('"level": 2', '"level": 3'), "has a missing or wrong value at sections.1.level"],
  [text.replace('"level": 2', '"level": 2, "colour": 1'), "has an unknown field at sections.1.colour"],
  [
    text.replace('"threads/', '"//elsewhere.example/'),
    "has a missing or wrong value at sections.0.items.2.source.page",
  ],
])("says in one line what is wrong with a file (%#)", (json, cause) => {
  expect(() => readDraftFile(json, "draft.json")).toThrow(new RegExp(`^draft.json ${cause}.*\\.$`));
});
