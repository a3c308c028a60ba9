import { errorMessage } from "../../../db/errors.ts";
import type { Citable } from "../../../src/rationale/citable.ts";
import type { Draft, DraftFormat } from "../../../src/rationale/draft.ts";
import { layOutItem } from "../../../src/rationale/render/layout.ts";
import { FORMAT_NAMES, renderCitation } from "../../../src/rationale/render/render.ts";
import { routes } from "../../../src/base/routes.ts";
import { siteUrl } from "../site-url.ts";
import { copyText } from "../clipboard.ts";
import { openDialog } from "./dialog.ts";
import { headingName, sectionHolding, starterDraft } from "./edits.ts";
import { button, element, select } from "../elements.ts";
import { openPointMenu } from "./cite-point.ts";
import { showNode } from "./preview.ts";
import { readCitable } from "./read-citable.ts";
import { quoteOwnWords, selectionIn } from "./selection.ts";
import { lastHeading, loadDraft, rememberHeading, saveDraft } from "./storage.ts";

let styled: Promise<unknown> | undefined;

/** Reading pages stay light: the menu's styles come with its first use. */
function loadStyles(): Promise<unknown> {
  return (styled ??= new Promise((done) => {
    document.head.append(
      element("link", { rel: "stylesheet", href: siteUrl("assets/cite.css"), onload: done, onerror: done }),
    );
  }));
}

function headingChoice(): HTMLSelectElement {
  let draft: Draft;
  try {
    draft = loadDraft();
  } catch {
    // Adding will report it; copying needs no draft.
    draft = starterDraft();
  }
  const { sections } = draft.sections.length > 0 ? draft : starterDraft();
  const chosen = Math.max(
    0,
    sections.findIndex(({ heading }) => heading === lastHeading()),
  );
  const choice = select(
    sections.map((each) => [each.heading, (each.level === 2 ? "– " : "") + headingName(each)]),
    "",
  );
  choice.selectedIndex = chosen;
  return choice;
}

/** Reads the draft afresh, since another tab may have changed it. */
function addToDraft(item: Citable, { value: heading, selectedIndex }: HTMLSelectElement): string {
  const draft = loadDraft();
  const holding = sectionHolding(draft, item);
  if (holding) return `This is already in your draft, under ${headingName(holding)}.`;
  const known = [draft.sections[selectedIndex], ...draft.sections].find((each) => each?.heading === heading);
  const section = known ?? { heading, level: 1, items: [] };
  if (!known) draft.sections.push(section);
  section.items.push(item);
  saveDraft(draft);
  rememberHeading(heading);
  return `Added under ${headingName(section)}.`;
}

function actions(cited: () => Citable): HTMLElement[] {
  const status = element("p", { className: "cite-status", role: "status" });
  const choice = headingChoice();
  const add = (): void => {
    try {
      status.replaceChildren(
        addToDraft(cited(), choice),
        " ",
        element("a", { href: siteUrl(routes.draft()) }, "Open the draft"),
      );
    } catch (error) {
      status.replaceChildren(errorMessage(error));
    }
  };
  const copiers = Object.entries(FORMAT_NAMES).map(([format, name]) =>
    button(
      `Copy ${name}`,
      () => void copyText(renderCitation(cited(), format as DraftFormat), `the citation as ${name}`, status),
    ),
  );
  const adder = [
    button("Add to draft", add, { className: "primary", autofocus: true }),
    element("label", {}, "under ", choice),
  ];
  return [
    element(
      "div",
      { className: "cite-actions" },
      element("div", {}, ...adder),
      element("div", {}, ...copiers),
    ),
    status,
  ];
}

/** Opens the menu for whatever holds the button. Words selected inside that are the quotation. */
export async function openCiteMenu(opener: HTMLElement): Promise<void> {
  const holder = opener.closest<HTMLElement>("[data-citable], [data-point]");
  if (!holder) return;
  if (holder.dataset.point) return void loadStyles().then(() => openPointMenu(holder, opener));
  const citable = await readCitable(holder).catch(() => undefined);
  if (!citable) {
    const advice = element("p", {}, "Its citation could not be loaded. Check the connection, and try again.");
    return void loadStyles().then(() => openDialog("Cite", [advice], opener));
  }
  const range = citable.kind === "example" ? null : selectionIn(holder);
  const selected = range ? quoteOwnWords(holder, range) : [];
  const all = citable.kind === "message" && selected.length === 0 ? quoteOwnWords(holder, null) : [];
  const quoteAll = element("input", { type: "checkbox", onchange: () => show() });
  const preview = element("div", {
    className: "draft-reading cite-preview",
    tabIndex: 0,
    role: "group",
    ariaLabel: "The citation",
  });

  const cited = (): Citable => {
    const quotation = quoteAll.checked ? all : selected;
    return citable.kind === "example" || quotation.length === 0 ? citable : { ...citable, quotation };
  };
  function show(): void {
    preview.replaceChildren(...layOutItem(cited(), "md").map(showNode));
  }

  show();
  const hint = range
    ? "What you selected is not the author’s own words, so it is not quoted."
    : "To quote a part, select it before you press Cite.";
  const options = element(
    "p",
    { className: "hint" },
    element("label", {}, quoteAll, " Quote all of the author’s words."),
    " ",
    hint,
  );
  const kind =
    citable.kind === "message" && citable.source.page.startsWith("spec/") ? "section" : citable.kind;
  const title = `Cite this ${selected.length > 0 ? "selection" : kind}`;
  void loadStyles().then(() =>
    openDialog(title, [preview, ...(all.length > 0 ? [options] : []), ...actions(cited)], opener),
  );
}
