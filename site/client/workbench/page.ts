import { errorMessage } from "../../../db/errors.ts";
import { formatStances } from "../../../src/archive/curation/entries.ts";
import type { Draft } from "../../../src/rationale/draft.ts";
import { writeDraftFile } from "../../../src/rationale/draft-file.ts";
import { count } from "../../../src/base/plural.ts";
import { part } from "../search/part.ts";
import { type Bench, type Change, createBench } from "./bench.ts";
import { allowDragging } from "./drag.ts";
import { starterDraft } from "./edits.ts";
import { button, element } from "../elements.ts";
import { confirmedStances, download, openDraftFile } from "./files.ts";
import { placeItem } from "./item-card.ts";
import { startOutput } from "./output.ts";
import { addSection, sectionCard } from "./section-card.ts";
import { loadDraft, saveDraft, storageKey, storedText } from "./storage.ts";

const DRAFT_FILE = "typelore-draft.json";

function warn(problem: string | null): void {
  part("draft-problem").replaceChildren(problem ?? "");
}

/** A draft that cannot be read is left as it is until its owner has had the chance to take it. */
function offerRescue(error: unknown): void {
  const startAgain = (): void => {
    saveDraft(starterDraft());
    location.reload();
  };
  const rescue = (): void => {
    download(DRAFT_FILE, storedText() ?? "");
    restarter.hidden = false;
  };
  const restarter = button("Start a new draft", startAgain, { hidden: true });
  const saver = button("Save it as a file", rescue, { className: "primary" });
  part("draft-problem").replaceChildren(element("span", {}, errorMessage(error)), saver, restarter);
  part("draft-bench").hidden = true;
}

function postHistoryCard(bench: Bench): HTMLElement[] {
  const { length } = bench.draft().postHistory;
  const remove = (): void =>
    bench.change((draft) => (draft.postHistory = []), {
      said: "Removed Post-History.",
      focus: "section-0-heading",
    });
  const text = `A Post-History header, with ${count(length, "date")}, comes first. `;
  return length > 0
    ? [element("p", { className: "hint" }, text, button("Remove it", remove, { className: "quiet" }))]
    : [];
}

function drawEditor(bench: Bench, { said, focus }: Change): void {
  const { sections } = bench.draft();
  const editor = part("draft-editor");
  editor.replaceChildren(
    ...postHistoryCard(bench),
    ...sections.map((section, index) => sectionCard(bench, section, index)),
  );
  part("draft-empty").hidden = sections.some(({ items }) => items.length > 0);
  part("draft-status").textContent = said;
  if (focus) editor.querySelector<HTMLElement>(`[name="${focus}"]`)?.focus();
}

function wireFiles(bench: Bench): void {
  const [picker, opener] = [part<HTMLInputElement>("draft-file"), part("draft-open")];
  opener.onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    picker.value = "";
    warn(null);
    if (file)
      openDraftFile(bench, file, opener).catch((error) =>
        warn(`${errorMessage(error)} Your draft is unchanged.`),
      );
  };
  part("draft-save").onclick = () => download(DRAFT_FILE, writeDraftFile(bench.draft()));
  part("draft-stances").onclick = () => {
    const entries = confirmedStances(bench.draft());
    if (entries.length > 0) download("typelore-stances.yaml", formatStances(entries));
    part("draft-status").textContent =
      entries.length > 0
        ? `Saved ${count(entries.length, "stance")} as curation entries.`
        : "Confirm a passage’s stance first.";
  };
}

function startBench(first: Draft): void {
  const bench: Bench = createBench(first, {
    drawEditor: (change) => drawEditor(bench, change),
    drawPreview: startOutput(() => bench.draft()),
    warn,
  });
  const reload = (): void => {
    try {
      bench.adopt(loadDraft());
    } catch (error) {
      offerRescue(error);
    }
  };
  wireFiles(bench);
  allowDragging(part("draft-editor"), (from, to) => placeItem(bench, from, to, "down"));
  part("draft-undo").onclick = bench.undo;
  part("draft-add").onclick = () => addSection(bench, bench.draft().sections.length, 1);
  part("draft-clear").onclick = () =>
    bench.change((draft) => Object.assign(draft, starterDraft()), { said: "Cleared. Undo brings it back." });
  addEventListener("storage", ({ key }) => key === storageKey() && reload());
  // Going back to this page can show it as it was left, with citations added since.
  addEventListener("pageshow", ({ persisted }) => persisted && reload());
  bench.adopt(first);
  // Shown only now, so that no button can be pressed before it works.
  part("draft-bench").hidden = false;
}

export function startDraftPage(): void {
  let draft: Draft;
  try {
    draft = loadDraft();
  } catch (error) {
    return offerRescue(error);
  }
  startBench(draft);
}
