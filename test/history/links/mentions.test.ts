import { expect, test } from "vitest";
import { findCitations, findForumQuotes } from "../../../src/history/links/citations.ts";
import { headerItems } from "../../../src/history/links/headers.ts";
import { findPepNumbers } from "../../../src/history/links/pep-numbers.ts";

test.each([
  ["PEP 589, PEP-589, pep-0589, PEP589, Pep #589, PEP\u00a0589, PEP?589, PEP\n589", Array(8).fill(589)],
  ["https://peps.python.org/pep-0589/#totality and https://peps.python.org/705", [589, 705]],
  ["https://www.python.org/dev/peps/pep-0484/", [484]],
  [":pep:`589` and :pep:`the syntax <604>`", [589, 604]],
  ["PEPs 655 and 705", [655, 705]],
  ["PEPs 8, 484, and 526; PEP 482/483/484", [8, 484, 526, 482, 483, 484]],
  ["PEP 484, 2015 was busy; PEP 8 and 3 others; PEP 563 and 300 lines", [484, 8, 563]],
  ["pep-9999.rst, run pep8, a pep talk, Dr Pepper 23, PEP 12345", []],
])("the numbers in %j", (text, numbers) => {
  expect(findPepNumbers(text).map(({ number }) => number)).toEqual(numbers);
});

test("an issue is one citation however it is written", () => {
  const text = "See [this](https://github.com/a/b/issues/7), a/b#7, and Title · Issue #7 · a/b · GitHub.";
  expect(findCitations(text)).toEqual(["https://github.com/a/b/issues/7"]);
});

test("only links to threads are citations, without the sentence's stop", () => {
  expect(findCitations("https://docs.python.org/3/ or https://discuss.python.org/t/slug/12/3.")).toEqual([
    "https://discuss.python.org/t/12/3",
  ]);
});

test("a header's items may be days, links or both", () => {
  const headers = {
    "Post-History":
      "1-Nov-2017, `09-Feb-2024 <https://a.example/t/1>`__, https://a.example/t/2, 01-Foo-2020,",
  };
  expect(headerItems({ headers }, "post-history")).toEqual([
    { day: "2017-11-01", url: null },
    { day: "2024-02-09", url: "https://a.example/t/1" },
    { day: null, url: "https://a.example/t/2" },
    { day: null, url: null },
  ]);
});

test("a forum post cites the posts of other topics that it quotes", () => {
  const body =
    '[quote="ada, post:2, topic:12"]\nA\n[/quote]\n[quote="bo, post:5, topic:34"]\nB\n[/quote]\n<aside data-post="1" data-topic="56">';
  expect(findForumQuotes({ venue: "discourse", url: "https://forum.example/t/slug/12/3", body })).toEqual([
    "https://forum.example/t/34/5",
    "https://forum.example/t/56/1",
  ]);
});
