import type { DraftSection } from "../../../src/rationale/draft.ts";
import type { Bench } from "./bench.ts";
import { headingName, moveSection, sectionEnd, sectionStep } from "./edits.ts";
import { button, element, iconButton } from "../elements.ts";
import { controlName, itemCard } from "./item-card.ts";

export function addSection(bench: Bench, index: number, level: 1 | 2): void {
  bench.change(({ sections }) => sections.splice(index, 0, { heading: "", level, items: [] }), {
    said: "Added a heading.",
    focus: `section-${index}-heading`,
  });
}

/** What stood under the heading joins the section above it, or below if it was the first. */
function removeHeading(bench: Bench, index: number): void {
  const remove = ({ sections }: { sections: DraftSection[] }): void => {
    const items = sections.splice(index, 1).flatMap((section) => section.items);
    if (index > 0) sections[index - 1]?.items.push(...items);
    else sections[0]?.items.unshift(...items);
  };
  bench.change(remove, {
    said: "Removed the heading and kept its items.",
    focus: `section-${Math.max(0, index - 1)}-heading`,
  });
}

function tools(bench: Bench, section: DraftSection, index: number): HTMLElement {
  const mover = (control: "up" | "down", mark: string, step: -1 | 1): HTMLElement => {
    const to = sectionStep(bench.draft(), index, step);
    const change = { said: `Moved ${headingName(section)} ${control}.`, focus: `section-${to}-${control}` };
    const move =
      to === null ? null : (): void => bench.change((draft) => moveSection(draft, index, to), change);
    return iconButton(mark, `Move section ${control}`, `section-${index}-${control}`, move);
  };
  const [mark, label, level] =
    section.level === 1
      ? (["→", "Make it a subheading", 2] as const)
      : (["←", "Make it a main heading", 1] as const);
  const name = `section-${index}-level`;
  const relevel = (): void =>
    bench.change(() => (section.level = level), { said: "Changed the heading’s level.", focus: name });
  const isOnly = bench.draft().sections.length === 1;
  return element(
    "div",
    { className: "draft-tools" },
    iconButton(mark, label, name, relevel),
    mover("up", "↑", -1),
    mover("down", "↓", 1),
    iconButton(
      "✕",
      "Remove heading",
      `section-${index}-remove`,
      isOnly ? null : () => removeHeading(bench, index),
    ),
  );
}

export function sectionCard(bench: Bench, section: DraftSection, index: number): HTMLElement {
  const heading = element("input", {
    name: `section-${index}-heading`,
    value: section.heading,
    placeholder: "Heading",
    ariaLabel: section.level === 1 ? "Heading" : "Subheading",
  });
  heading.oninput = () => bench.type(() => (section.heading = heading.value));
  const focus = controlName({ section: index, item: section.items.length }, "text");
  const write = (): void =>
    bench.change(() => section.items.push({ kind: "text", text: "" }), {
      said: "Added a place for your text.",
      focus,
    });
  const subhead = (): void => addSection(bench, sectionEnd(bench.draft(), index), 2);
  return element(
    "div",
    { className: `draft-section level-${section.level}`, role: "group", ariaLabel: headingName(section) },
    element("header", {}, heading, tools(bench, section, index)),
    element(
      "ol",
      {},
      ...section.items.map((item, at) => itemCard(bench, item, { section: index, item: at })),
    ),
    element(
      "footer",
      {},
      button("Add text", write, { className: "quiet", name: `section-${index}-write` }),
      section.level === 1 && button("Add subheading", subhead, { className: "quiet" }),
    ),
  );
}
