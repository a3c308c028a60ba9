import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { parser } from "@lezer/python";
import { escapeHtml } from "./html.ts";

const LONGEST_HIGHLIGHTED = 20_000;

const highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.modifier], class: "k" },
  { tag: [tags.string, tags.special(tags.string)], class: "s" },
  { tag: [tags.number, tags.bool, tags.null], class: "n" },
  { tag: tags.comment, class: "c" },
  {
    tag: [tags.definition(tags.className), tags.function(tags.definition(tags.variableName)), tags.meta],
    class: "d",
  },
]);

/** An example's card and its own page are rendered close together, and parsing is most of their cost. */
const recent = new Map<string, string[]>();
const MOST_RECENT = 200;

/** The HTML of each line of Python code. */
export function highlightLines(code: string): readonly string[] {
  if (recent.size >= MOST_RECENT) recent.clear();
  const lines = recent.get(code) ?? highlight(code);
  recent.set(code, lines);
  return lines;
}

function highlight(code: string): string[] {
  if (code.length > LONGEST_HIGHLIGHTED) return code.split("\n").map(escapeHtml);
  const lines = [""];
  highlightCode(
    code,
    parser.parse(code),
    highlighter,
    (text, style) =>
      (lines[lines.length - 1] += style
        ? `<span class="${style}">${escapeHtml(text)}</span>`
        : escapeHtml(text)),
    () => lines.push(""),
  );
  return lines;
}

const LANGUAGE_NAMES: Record<string, string> = {
  traceback: "Traceback",
  checker: "Checker output, as pasted",
  shell: "Shell",
  diff: "Diff",
  typescript: "TypeScript",
  rust: "Rust",
  c: "C",
};

/** Code or output that is shown as written, with no verdict. */
export function listingHtml(text: string, language: string | null | undefined): string {
  const body = language === "python" ? highlightLines(text).join("\n") : escapeHtml(text);
  const name = language && Object.hasOwn(LANGUAGE_NAMES, language) ? LANGUAGE_NAMES[language] : undefined;
  return `<pre class="listing"${name ? ` data-language="${name}"` : ""}><code>${body}</code></pre>`;
}
