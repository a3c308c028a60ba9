import { expect, test } from "vitest";
import { plainTextHtml } from "../../site/render/plain-text.ts";

const shape = (text) => plainTextHtml(text).replace(/<\/?(?:b|span)>| class="plain"|\n/g, "");
const LONG = "This line was broken by a mail program at about the usual width";

test.each([
  ["Two:\n- one\n- two\nThanks", "<p>Two:</p><ul><li>- one</li><li>- two</li></ul><p>Thanks</p>"],
  ["3) outer\n   * inner\n5) next", "<ol><li>3) outer<ul><li>* inner</li></ul></li><li>5) next</li></ol>"],
  [`(a) ${LONG}\nand goes on.`, `<ol><li>(a) ${LONG} and goes on.</li></ol>`],
  [`${LONG}\n- or so it seems.`, `<p>${LONG} - or so it seems.</p>`],
  ["-1 on that\n*very* much", "<p>-1 on that*very* much</p>"],
])("%j is set as %s", (text, html) => {
  expect(shape(text)).toBe(html);
});
