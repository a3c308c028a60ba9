import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeCuration } from "../../../src/archive/curation/decode.ts";

test.each(["utf-8", "utf-16le", "utf-16be", "cp1252"])(
  "a curation file in %s keeps its letters",
  (encoding) => {
    expect(decodeCuration(iconv.encode("name: Zoë’s", encoding, { addBOM: true }), "c.yaml")).toBe(
      "name: Zoë’s",
    );
  },
);

test("one in another code page is refused", () => {
  expect(() => decodeCuration(iconv.encode("name: Ада", "cp1251"), "c.yaml")).toThrow(/c\.yaml.*UTF-8/);
});
