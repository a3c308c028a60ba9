import { button, element } from "../elements.ts";

/** A modal that Escape, its button or a press outside closes, and that then hands the focus back. */
export function openDialog(title: string, content: HTMLElement[], opener: HTMLElement): HTMLDialogElement {
  const close = button("Close", () => dialog.close(), { className: "quiet" });
  const body = element("div", {}, element("header", {}, element("h2", {}, title), close), ...content);
  const dialog = element("dialog", { className: "draft-dialog", ariaLabel: title }, body);
  dialog.onpointerdown = (event) => event.target === dialog && dialog.close();
  dialog.onclose = () => {
    dialog.remove();
    opener.focus({ preventScroll: true });
  };
  document.querySelector(".draft-dialog")?.remove();
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
