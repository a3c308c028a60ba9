import { describe, expect, it } from "vitest";
import { forumPost, outline, splitLast } from "./split.ts";

const between = (text: string) =>
  outline(splitLast(`Have a look at this one.\n\n${text}\n\nThat is all there is to it.`)).slice(1, -1);

describe("unfenced code", () => {
  it.each([
    [
      "flush left and broken by blank lines",
      "class Box(TypedDict):\n    size: int\n\n\nbox: Box = {'size': 1}\n\nprint(box)",
    ],
    [
      "with a docstring of prose",
      'def area(box):\n    """Work it out.\n\n    This is a whole sentence of plain words.\n    """\n    return 1',
    ],
    ["with a comment above", "# The usual way to write it\nSize = int | None"],
    ["in open brackets", "Box = TypedDict(\n    'Box',\n\n    {'size': int},\n)"],
    ["with a missing colon", "class Box(TypedDict)\n    size: int"],
    ["with pseudo-code for a body", "for box in boxes:\n    do whatever is needed here"],
    ["in proposed syntax", "(int, str) -> bool"],
    ["with ? for its indentation", "def area(box):\n? ? return box.size"],
    ["with an archiver's decorator", "(a)final\nclass Box: ..."],
    [
      "with a comment that mail wrapped",
      "box: Box = {'size': 1, 'colour': 'red'}  # rejected, because the key is\nunknown\nprint(box)",
    ],
    ["flattened to a line", "class Box(TypedDict): size: int colour: str box: Box = {} # error"],
    [
      "at a prompt",
      ">>> def f():\n...     return 1\n...\n>>> f()\n1\n\n>>> g\nTraceback (most recent call last):\nNameError: g",
    ],
  ])("is found whole %s", (_, code) => {
    expect(between(code)).toEqual([`python 0: ${code}`]);
  });

  it.each([
    "Thanks",
    "Note: this is fine",
    "Status: Draft",
    "...",
    "https://example.org/page?size=1",
    "if that is what you want, then fine:",
    "import statements are the slow part.",
    "The trouble comes only when somebody goes on to call the function as\narea(box)\nand expects a number.",
    "- it is slow (see area(box));\n- it is wrong;",
  ])("is not seen in %j", (text) => {
    expect(between(text)).toEqual([`prose 0: ${text}`]);
  });

  it("is parted from prose that touches it, and dedented", () => {
    expect(outline(splitLast("Try this:\n    size = area(box)\nand see what it says."))).toEqual([
      "prose 0: Try this:",
      "python 0: size = area(box)",
      "prose 0: and see what it says.",
    ]);
  });

  it("is found after a heading that is underlined with quotes", () => {
    expect(between("Boxes\n'''''\n\nSome words about them.\n\ndef area(box): ...\n\nBags\n''''")).toContain(
      "python 0: def area(box): ...",
    );
  });

  it("needs the parser's consent where looks leave doubt", () => {
    expect(outline(splitLast("Write:\n\n    Box[int]"))[1]).toBe("python 0: Box[int]");
    expect(outline(splitLast("Write:\n\n    Box[int] +"))[1]).toBe("prose 0: Box[int] +");
  });
});

describe("prompts and quote marks", () => {
  it("keeps three levels of quotation apart from a session", () => {
    const blocks = splitLast(">>> Is it so?\n>> It is.\n> size = 1\n\n>>> 1 + 1\n2");
    expect(outline(blocks)).toEqual([
      "prose 3: Is it so?",
      "prose 2: It is.",
      "python 1: size = 1",
      "python 0: >>> 1 + 1\n2",
    ]);
  });

  it.each(["> >>> area(box)\n> 4", ">>>> area(box)\n> 4"])("finds the session in %j", (body) => {
    expect(outline(splitLast(body))).toEqual(["python 1: >>> area(box)\n4"]);
  });

  it("reads code three deep as a quotation", () => {
    expect(outline(splitLast(">>> def f():\n>>>     return 1\n>> Why?"))[0]).toBe(
      "python 3: def f():\n    return 1",
    );
  });
});

const OTHERS = [
  [
    "traceback",
    "Traceback (most recent call last):\n  File \"a.py\", line 1, in <module>\n    area(box)\nKeyError: 'size'",
  ],
  [
    "checker",
    'a.py:3: error: Missing key "size" for TypedDict "Box"  [typeddict-item]\nFound 1 error in 1 file (checked 1 source file)',
  ],
  [
    "checker",
    '/src/a.py\n  /src/a.py:3:12 - error: "size" is required in "Box" (reportAssignmentType)\n1 error, 0 warnings, 0 informations',
  ],
  ["checker", "error[invalid-key]: Unknown key\n --> a.py:3:5\n  |\n3 | box['x']\n  |     ^^^"],
  ["shell", "$ python -m boxes\nsize = 1"],
  ["diff", "--- a/box.py\n+++ b/box.py\n@@ -1,2 +1,2 @@\n def area(box):\n-    return 1\n+    return 2"],
  ["typescript", "interface Box {\n  size: number;\n}"],
  ["rust", "fn area(b: &Shape) -> u32 {\n    b.size\n}"],
  ["c", "static int\narea(PyObject *box)\n{\n    int size = 1;\n\n    return size;\n}"],
  ["other", "box_type:\n    | NAME '[' items ']'\n    | NAME"],
];

describe("what is not Python", () => {
  it.each(OTHERS)("is named %s with no fence", (language, text) => {
    expect(between(text)).toEqual([`${language} 0: ${text}`]);
  });

  it.each(OTHERS.slice(0, -1))("is named %s in a fence labelled python", (language, text) => {
    expect(outline(splitLast(forumPost(`\`\`\`python\n${text}\n\`\`\``)))).toEqual([
      `${language} 0: ${text}`,
    ]);
  });
});

describe.each(["text", "markdown"] as const)("a fence in %s", (format) => {
  const fenced = (label: string, text: string) =>
    outline(splitLast({ body: `\`\`\`${label}\n${text}\n\`\`\``, format }));

  it.each(["", "text", "js", "bash"])("holds Python under the label %j", (label) => {
    expect(fenced(label, "class Box:\n    size: int")).toEqual(["python 0: class Box:\n    size: int"]);
  });

  it("holds no Python just because it parses", () => {
    expect(fenced("toml", "strict = true")).toEqual(["other 0: strict = true"]);
    expect(fenced("", '[tool.boxes]\nmode = "strict"')).toEqual(['other 0: [tool.boxes]\nmode = "strict"']);
  });

  it("parts a program from the output pasted under it", () => {
    expect(fenced("py", "size: int = ''\n\na.py:1: error: Incompatible types")).toEqual([
      "python 0: size: int = ''",
      "checker 0: a.py:1: error: Incompatible types",
    ]);
  });

  it("keeps the > that it holds", () => {
    expect(fenced("", ">>> area(box)\n> 4")).toEqual(["python 0: >>> area(box)\n> 4"]);
  });
});

it("finds fences that page text left in mid-line, and leaves their code flat", () => {
  expect(
    outline(splitLast("Take ```python class A: x: int\nclass B(A): pass ``` and use ```B``` instead.")),
  ).toEqual([
    "prose 0: Take",
    "python 0: class A: x: int\nclass B(A): pass",
    "prose 0: and use ```B``` instead.",
  ]);
});
