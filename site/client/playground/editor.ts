import { setDiagnostics } from "@codemirror/lint";
import { EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import { BROWSER_CHECKER, RUNTIME_PATHS } from "../../../src/check/runtime-paths.ts";
import { button, element } from "../elements.ts";
import { startDownload } from "./download.ts";
import { createEditorView } from "./editor-view.ts";
import {
  type LanguageServer,
  SERVER_SETTINGS,
  type ServerDiagnostic,
  startLanguageServer,
} from "./language-server.ts";
import { positionOf, problemItem, summariseProblems, toProblems } from "./problems.ts";

const SERVER_BYTES = 17_500_000;

const KEYS =
  "Hover over a name, or move the cursor to it, for its type. Ctrl+Enter runs. Esc, then Tab, leaves the editor.";
const CAVEAT =
  `This is basedpyright’s own verdict (${SERVER_SETTINGS}), made in your browser. ` +
  "It is a fork of Pyright that lags behind it, and can differ from the recorded results.";

export interface Editor {
  setText(text: string): void;
  focus(): void;
}

/** Fills a panel with an editor at once, and with basedpyright's diagnostics when that has loaded. */
export function openEditor(
  panel: HTMLElement,
  text: string,
  { onChange, onRun }: { onChange: (text: string) => void; onRun: () => void },
): Editor {
  const frame = element("div", { className: "playground-editor" });
  const cursorType = element("p", { className: "playground-cursor-type" });
  const status = element("p", { role: "status", className: "playground-status" });
  const list = element("ul", { className: "playground-problems", ariaLabel: "basedpyright’s diagnostics" });
  const notes = element(
    "p",
    { className: "playground-note" },
    CAVEAT,
    " ",
    element("span", { id: "playground-keys" }, KEYS),
  );
  panel.replaceChildren(frame, cursorType, status, list, notes);
  let server: LanguageServer | undefined;

  const typeAt = async (offset: number) => (await server?.hover(positionOf(view.state.doc, offset))) ?? "";
  const view = createEditorView(frame, text, [
    keymap.of([{ key: "Mod-Enter", run: () => (onRun(), true) }]),
    hoverTooltip(async (_, offset) => typeTooltip(offset, await typeAt(offset))),
    EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
      if (docChanged) {
        onChange(state.doc.toString());
        server?.change(state.doc.toString());
        list.setAttribute("aria-busy", "true");
        // Asking for a type at every keystroke would put off the diagnostics.
        cursorType.textContent = "";
      } else if (selectionSet) {
        void typeAt(state.selection.main.head).then((type) => {
          cursorType.textContent = type.split("\n\n")[0]?.replace(/\s+/g, " ") ?? "";
        });
      }
    }),
  ]);

  const show = (diagnostics: ServerDiagnostic[]) => {
    const problems = toProblems(view.state.doc, diagnostics);
    view.dispatch(setDiagnostics(view.state, problems));
    list.replaceChildren(...problems.map((problem) => problemItem(view, problem)));
    list.removeAttribute("aria-busy");
    // Setting the same words again would have a screen reader repeat them after every keystroke.
    const verdict = `${BROWSER_CHECKER}: ${summariseProblems(problems)}`;
    if (status.textContent !== verdict) status.textContent = verdict;
  };
  const offerRetry = () =>
    status.replaceChildren("basedpyright could not be loaded, or has stopped. ", button("Try again", load));
  const load = async () => {
    const download = startDownload("Loading basedpyright", SERVER_BYTES);
    status.replaceChildren("Loading basedpyright… ", download.bar);
    try {
      const script = await download.get(RUNTIME_PATHS.basedpyright);
      status.replaceChildren("Starting basedpyright…");
      server = await startLanguageServer(script, show, offerRetry);
      server.change(view.state.doc.toString());
    } catch {
      offerRetry();
    }
  };
  void load();

  return {
    setText: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    focus: () => view.focus(),
  };
}

function typeTooltip(pos: number, type: string): Tooltip | null {
  return type
    ? { pos, above: true, create: () => ({ dom: element("pre", { className: "playground-hover" }, type) }) }
    : null;
}
