import { expect, test } from "vitest";
import { fence, linkTo, readPost } from "./posts.ts";

const CODE = fence("size: int = 1");

const settingsOf = (...paragraphs: string[]) =>
  readPost(paragraphs)
    .at(-1)!
    .program.settings.map(({ checker, section, name, value }) =>
      [checker, section, `${name}=${value}`].filter(Boolean).join(" "),
    )
    .join(", ");

test.each([
  ["Run with `mypy --strict`:", "mypy strict=true"],
  ["With mypy and --warn-unreachable:", "mypy warn-unreachable=true"],
  ["Pyright in strict mode says:", "pyright strict=true"],
  ["With `reportPrivateUsage` enabled, Pyright says:", "pyright reportPrivateUsage=true"],
  ["I ran mypy on Python 3.9:", "python-version=3.9"],
  ["Without `--strict`, mypy says:", ""],
  ["I ran `pip install --upgrade mypy`:", ""],
  ["I run this with Python 3.9 and --verbose:", ""],
])("in prose: %s", (sentence, settings) => expect(settingsOf(sentence, CODE)).toBe(settings));

test.each([
  [
    "$ uvx --with mypy ty check --error division-by-zero --python-version=3.10 a.py",
    "ty error=division-by-zero, python-version=3.10",
  ],
  [
    "$ python -m mypy --enable-error-code a,b --strict a.py",
    "mypy enable-error-code=a, mypy enable-error-code=b, mypy strict=true",
  ],
  ['[tool.ruff]\nfix = true\n[tool.ty.rules]\ndivision-by-zero = "error"', "ty rules division-by-zero=error"],
  [
    "[mypy]\nstrict = True\n[mypy-rope.*]\nignore_errors = True",
    "mypy strict=True, mypy overrides ignore_errors=True",
  ],
  [
    '{\n  "typeCheckingMode": "strict",\n  "pythonVersion": "3.11"\n}',
    "pyright typeCheckingMode=strict, python-version=3.11",
  ],
])("in a block: %s", (text, settings) => expect(settingsOf(CODE, fence(text, "text"))).toBe(settings));

test("in a playground's link", () => {
  expect(settingsOf(`${linkTo("size: int = 1")}&strict=true&pyrightVersion=1.1.400`)).toBe(
    "pyright strict=true",
  );
  expect(settingsOf(CODE, "https://mypy-play.net/?mypy=latest&python=3.12&flags=strict&gist=1")).toBe(
    "python-version=3.12, mypy strict=true",
  );
});

test("of two runs both versions are kept, so that neither is taken for the other", () => {
  const runs = fence("$ mypy --python-version 3.11 a.py\n$ mypy --python-version 3.12 a.py", "console");
  expect(settingsOf(CODE, runs)).toBe("python-version=3.11, python-version=3.12");
});

test("a setting that is only offered is not the author's", () => {
  expect(settingsOf(CODE, "As a workaround:", fence("[tool.mypy]\nignore_errors = true", "toml"))).toBe("");
});

test("a version of Python counts only where the post tells how it was run", () => {
  expect(settingsOf("mypy rejects this:", CODE, "I'm using Python 3.11.")).toBe("python-version=3.11");
  expect(settingsOf("mypy rejects this:", CODE, "Dictionaries were unordered under Python 3.5.")).toBe("");
});
