import fc from "fast-check";
import { expect, test } from "vitest";
import { htmlToMarkdown } from "../../../../src/parse/body/html/to-markdown.ts";

test.each([
  ["paragraphs and breaks", "<p>One\n  two<br>three</p><p>Four</p>", "One two\nthree\n\nFour"],
  ["nothing is escaped", "<p>*args, __x__ &amp; &lt;T&gt; [a]</p>", "*args, __x__ & <T> [a]"],
  [
    "code keeps its indentation",
    '<pre><code class="lang-python">if a &lt; b:\n\n    <b>pass</b>\n</code></pre>',
    "```python\nif a < b:\n\n    pass\n```",
  ],
  ["a fence outgrows its content", '<pre><code class="lang-auto">```\n</code></pre>', "````\n```\n````"],
  ["inline code", "<p>Use <code>a`b</code> or <code>c</code>.</p>", "Use ``a`b`` or `c`."],
  ["emphasis keeps its spaces outside", "<p>a<strong> b </strong>c <em></em></p>", "a **b** c"],
  ["quotes nest", "<blockquote><blockquote>a</blockquote><p>b</p></blockquote>c", "> > a\n>\n> b\n\nc"],
  [
    "lists",
    '<ol start="9"><li>a<ul><li>b</li></ul></li><li><pre>x\n y</pre></li></ol>',
    "9. a\n\n   - b\n10. ```\n    x\n     y\n    ```",
  ],
  [
    "tables",
    "<table><thead><tr><th>A</th></tr></thead><tr><td>int | str</td></tr></table>",
    "| A |\n| --- |\n| int \\| str |",
  ],
  [
    "links",
    '<a href="https://a.example/x">see</a> <a href="https://a.example/">https://a.example</a> <a href="javascript:x">y</a>',
    "[see](https://a.example/x) https://a.example y",
  ],
  ["a mail client's links in code", 'x = <a href="http://self.id">self.id</a>', "x = self.id"],
  [
    "mail's lines and no-break spaces",
    "<div>def f():</div><div>&nbsp; &nbsp; pass</div><div><br></div><div>End</div>",
    "def f():\n    pass\n\nEnd",
  ],
  [
    "code pasted from an editor",
    '<div style="white-space: pre"><div><b>if</b> a:</div><div>    pass</div></div>',
    "if a:\n    pass",
  ],
  [
    "Outlook's paragraphs are lines",
    "<p class=MsoNormal>if a:</p><p class=MsoNormal>&nbsp;&nbsp;&nbsp; pass</p>",
    "if a:\n    pass",
  ],
  [
    "Thunderbird's quoted text is no code",
    '<blockquote><pre class="moz-quote-pre" wrap="">a\n b</pre></blockquote>',
    "> a\n>  b",
  ],
  [
    "Gmail's indent is no quote",
    '<blockquote style="margin:0 0 0 40px;border:none"><div>x = 1</div></blockquote>',
    "    x = 1",
  ],
  [
    "what is not shown",
    '<head><title>T</title><style>p{}</style></head><script>x</script><p style="display:none">y</p>z',
    "z",
  ],
  [
    "a Discourse quote",
    '<aside class="quote" data-username="ada" data-post="2" data-topic="77"><div class="title">ada:</div><blockquote><p>Hi</p></blockquote></aside>',
    '[quote="ada, post:2, topic:77"]\nHi\n[/quote]',
  ],
  [
    "a onebox",
    '<aside class="onebox" data-onebox-src="https://a.example/f.py"><pre><code>x = 1</code></pre></aside>',
    "https://a.example/f.py",
  ],
  [
    "another topic's preview",
    '<aside class="quote" data-topic="5"><div class="title"><a href="https://f.example/t/5">T</a></div><blockquote>Theirs</blockquote></aside>',
    "https://f.example/t/5",
  ],
  [
    "emoji, mentions and footnotes",
    '<p><a class="mention" href="/u/a">@a</a> <img class="emoji" alt=":ok:"><sup class="footnote-ref"><a>[1]</a></sup></p><ol class="footnotes-list"><li><p>Note <a class="footnote-backref">↩</a></p></li></ol>',
    "@a :ok:[^1]\n\n[^1]: Note",
  ],
])("%s", (_what, html, markdown) => {
  expect(htmlToMarkdown(html)).toBe(markdown);
});

test.each(["<div>", "<blockquote>", "<ul><li>", "<em>"])("%s nested without end keeps the text", (tag) => {
  expect(htmlToMarkdown(`${tag.repeat(100_000)}deep`)).toContain("deep");
});

test("any soup of tags keeps every word, in order", () => {
  const tags = "p div br pre code blockquote ul ol li em a h2 table thead tr td span".split(" ");
  const piece = fc.oneof(
    fc.constantFrom(...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`])),
    fc.nat(99).map((n) => ` w${n} `),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
      const html = pieces.join("");
      expect(htmlToMarkdown(html).match(/w\d+/g)).toEqual(html.match(/w\d+/g));
    }),
    { numRuns: 1000 },
  );
});
