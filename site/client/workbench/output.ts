import type { Draft, DraftFormat } from "../../../src/rationale/draft.ts";
import { layOutDraft } from "../../../src/rationale/render/layout.ts";
import { FORMAT_NAMES, renderDraft } from "../../../src/rationale/render/render.ts";
import { part } from "../search/part.ts";
import { copyText } from "../clipboard.ts";
import { element } from "../elements.ts";
import { download } from "./files.ts";
import { showNode } from "./preview.ts";

/** Wires the preview and its controls, and returns the function that draws it. */
export function startOutput(draft: () => Draft): () => void {
  const options = part<HTMLFormElement>("draft-options");
  const [preview, status] = [part("draft-preview"), part("draft-output-status")];
  const chosen = (name: string): unknown => new FormData(options).get(name);
  const format = (): DraftFormat => chosen("format") as DraftFormat;
  const source = (): string => renderDraft(draft(), format());

  function draw(): void {
    const reading = (): HTMLElement =>
      element("div", { className: "draft-reading" }, ...layOutDraft(draft(), format()).map(showNode));
    preview.replaceChildren(
      chosen("view") === "source"
        ? element("pre", { className: `draft-source ${format()}` }, source())
        : reading(),
    );
    status.replaceChildren();
  }

  options.onchange = draw;
  part("draft-copy").onclick = () =>
    void copyText(source(), `the draft as ${FORMAT_NAMES[format()]}`, status);
  part("draft-download").onclick = () => download(`rationale.${format()}`, source());
  return draw;
}
