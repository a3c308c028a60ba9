import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from "@codemirror/language";
import { lintGutter } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const HIGHLIGHTS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--code-keyword)" },
  { tag: tags.string, color: "var(--code-string)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--code-number)" },
  { tag: tags.comment, color: "var(--code-comment)", fontStyle: "italic" },
  {
    tag: [tags.definition(tags.className), tags.function(tags.definition(tags.variableName)), tags.meta],
    color: "var(--code-definition)",
  },
]);

/** In the site's own colours, so that it follows the switch between light and dark. */
const THEME = EditorView.theme({
  "&": { background: "var(--surface)", fontSize: "var(--text-code)", maxHeight: "70vh" },
  "&.cm-focused": { outline: "2px solid var(--accent)" },
  ".cm-scroller": { fontFamily: "var(--font-code)", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--ink)", padding: "var(--space-2) 0" },
  ".cm-gutters": { background: "var(--sunken)", color: "var(--ink-soft)", border: "none" },
  ".cm-tooltip": {
    background: "var(--surface)",
    border: "1px solid var(--line-strong)",
    borderRadius: "4px",
  },
});

export function createEditorView(parent: HTMLElement, doc: string, extensions: Extension): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      extensions,
      [lineNumbers(), lintGutter(), history(), indentOnInput(), bracketMatching(), indentUnit.of("    ")],
      [pythonLanguage, syntaxHighlighting(HIGHLIGHTS), THEME],
      keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
      EditorView.contentAttributes.of({
        "aria-label": "The example as a complete program",
        "aria-describedby": "playground-keys",
        tabindex: "0",
      }),
    ],
  });
}
