import fc from "fast-check";
import lz from "lz-string";
import { expect, test } from "vitest";
import { decodePlaygroundLink, findPlaygroundLinks } from "../../src/snippets/playground-links.ts";
import { linkTo } from "./posts.ts";

const CODE = "def moor(berth: int) -> str:\n    return f'berth {berth} ⚓'\n\nreveal_type(moor(3))\n";
const URL = linkTo(CODE);

test("any code survives each playground's link", () => {
  const playgrounds = fc.constantFrom("pyright-play.net", "basedpyright.com", "pyrefly.org/sandbox");
  fc.assert(
    fc.property(playgrounds, fc.string({ minLength: 1, unit: "grapheme" }), (playground, code) => {
      expect(findPlaygroundLinks(`see <${linkTo(code, playground)}>`)).toMatchObject([{ code }]);
    }),
  );
});

test("reads a link with settings, escapes or HTML entities", () => {
  const packed = encodeURIComponent(lz.compressToEncodedURIComponent(CODE));
  expect(findPlaygroundLinks(`https://pyright-play.net/?strict=true&amp;code=${packed}`)).toEqual([
    { url: `https://pyright-play.net/?strict=true&code=${packed}`, code: CODE },
  ]);
});

test("reads the active file of a Pyrefly project", () => {
  const project = JSON.stringify({ files: { "a.py": "", "b.py": CODE }, activeFile: "b.py" });
  expect(
    decodePlaygroundLink(`https://pyrefly.org/sandbox/?project=${lz.compressToEncodedURIComponent(project)}`),
  ).toBe(CODE);
});

test("joins a link that mail wrapped", () => {
  expect(findPlaygroundLinks(`${URL.replace(/.{50}/g, "$&\n")}\nThanks`)).toEqual([{ url: URL, code: CODE }]);
});

test("a link that is cut short, or whose code is on a server, has none", () => {
  const links = [
    URL.slice(0, 70),
    "https://pyrefly.org/sandbox/?project=v2.abc",
    "https://mypy-play.net/?gist=1",
    "https://pyright-play.net/?code=%",
  ];
  expect(links.map(decodePlaygroundLink)).toEqual([null, null, null, null]);
});
