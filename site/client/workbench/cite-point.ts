import { errorMessage } from "../../../db/errors.ts";
import { routes } from "../../../src/base/routes.ts";
import type { CitedPassage } from "../../../src/rationale/citable.ts";
import { draftOf, type DraftSection, POINT_INSTRUCTIONS, todo } from "../../../src/rationale/draft.ts";
import { titleCase } from "../../../src/rationale/gather/title-case.ts";
import { layOutDraft } from "../../../src/rationale/render/layout.ts";
import { button, element } from "../elements.ts";
import { siteUrl } from "../site-url.ts";
import { openDialog } from "./dialog.ts";
import { mergeDraft } from "./edits.ts";
import { showNode } from "./preview.ts";
import { loadDraft, rememberHeading, saveDraft } from "./storage.ts";

/** The point as the command would draft it: a heading, one TODO, and its first exchange. */
function sectionsOf(point: HTMLElement): [DraftSection, DraftSection] {
  const isOpen = point.dataset.open !== undefined;
  const figures = point.querySelector(".exchange")?.querySelectorAll<HTMLElement>("[data-citable]") ?? [];
  const passages = [...figures].map(({ dataset }, index): CitedPassage => ({
    ...(JSON.parse(dataset.citable ?? "") as CitedPassage),
    ...(index > 0 && { role: "answer" }),
  }));
  const items = [todo(POINT_INSTRUCTIONS[isOpen ? "open" : "answered"]), ...passages];
  return [
    { heading: isOpen ? "Open Issues" : "Rationale", level: 1, items: [] },
    { heading: titleCase(point.dataset.point ?? ""), level: 2, items },
  ];
}

export function openPointMenu(point: HTMLElement, opener: HTMLElement): void {
  const [part, section] = sectionsOf(point);
  const status = element("p", { className: "cite-status", role: "status" });
  function add(): void {
    try {
      const draft = loadDraft();
      mergeDraft(draft, draftOf([part, section]));
      saveDraft(draft);
      rememberHeading(section.heading);
      status.replaceChildren(
        `Added under ${part.heading}. `,
        element("a", { href: siteUrl(routes.draft()) }, "Open the draft"),
      );
    } catch (error) {
      status.replaceChildren(errorMessage(error));
    }
  }
  const preview = element(
    "div",
    { className: "draft-reading cite-preview", tabIndex: 0, role: "group", ariaLabel: "The point" },
    ...layOutDraft(draftOf([section]), "md").map(showNode),
  );
  const adder = button("Add to draft", add, { className: "primary", autofocus: true });
  openDialog(
    "Add this point",
    [preview, element("div", { className: "cite-actions" }, adder), status],
    opener,
  );
}
