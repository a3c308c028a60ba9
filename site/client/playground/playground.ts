import lz from "lz-string";
import { copyText } from "../clipboard.ts";
import type { PlaygroundInput } from "../../models/playground.ts";
import { CHECKERS } from "../../../src/check/checkers/index.ts";
import { button, element } from "../elements.ts";
import type { Editor } from "./editor.ts";
import { sharedCode, shareLink } from "./share.ts";

const PLAYGROUNDS = Object.values(CHECKERS).flatMap(({ playgrounds = [] }) => playgrounds);
const NOT_LOADED = "That could not be loaded. Check your connection, and reload the page.";

/** Fills an example's section with its controls. The editor and Python load only when they are asked for. */
export function mountPlayground(section: HTMLElement, example: PlaygroundInput): void {
  const original = example.program;
  let text = original;
  let editor: Editor | undefined;
  let running: AbortController | undefined;

  const message = element("p", { role: "status", className: "playground-note" });
  const [editorPanel, runPanel] = [element("div"), element("div")];
  const links = element("p", { className: "playground-links" });
  const editButton = button("Edit and check", () => edit());
  const runButton = button("Run", () => (running ? running.abort() : run()));
  const shareButton = button("Copy link to this edit", () => copyText(shareLink(text), "the link", message));
  const resetButton = button("Reset", () => {
    history.replaceState(null, "", location.pathname + location.search);
    return edit(original);
  });

  function onChange(changed: string): void {
    text = changed;
    shareButton.hidden = resetButton.hidden = text === original;
    message.replaceChildren();
    links.replaceChildren("Open in the playground of ", ...playgroundLinks(text));
  }

  async function edit(replacement?: string): Promise<void> {
    const module = await import("./editor.ts").catch(() => undefined);
    if (!module) return message.replaceChildren(NOT_LOADED);
    editor ??= module.openEditor(editorPanel, text, { onChange, onRun: run });
    if (replacement !== undefined) editor.setText(replacement);
    editor.focus();
    editButton.hidden = true;
  }

  async function run(): Promise<void> {
    if (running) return;
    running = new AbortController();
    runButton.textContent = "Stop";
    const module = await import("./run.ts").catch(() => undefined);
    if (module) await module.runInPanel(runPanel, example, text, running.signal);
    else message.replaceChildren(NOT_LOADED);
    running = undefined;
    runButton.textContent = "Run";
  }

  async function openSharedEdit(): Promise<void> {
    const shared = sharedCode();
    if (shared === null)
      message.replaceChildren("The edit in this link is cut short or damaged, so it was not opened.");
    if (!shared) return;
    await edit(shared);
    if (editor)
      message.replaceChildren("This is an edit that came with your link. It is not what the author wrote.");
    section.scrollIntoView();
  }

  editButton.className = "primary";
  const copyButton = button("Copy program", () => copyText(text, "the complete program", message));
  const toolbar = element(
    "div",
    { className: "playground-toolbar" },
    editButton,
    runButton,
    copyButton,
    shareButton,
    resetButton,
  );
  section.setAttribute("aria-label", "Try this example");
  section.append(toolbar, message, editorPanel, runPanel, links);
  onChange(original);
  addEventListener("hashchange", openSharedEdit);
  void openSharedEdit();
}

function playgroundLinks(text: string): (Node | string)[] {
  const packed = lz.compressToEncodedURIComponent(text);
  return PLAYGROUNDS.flatMap(({ name, address }, index) => [
    index === 0 ? "" : index < PLAYGROUNDS.length - 1 ? ", " : " or ",
    element("a", { href: address(packed), target: "_blank", rel: "noreferrer" }, name),
  ]);
}
