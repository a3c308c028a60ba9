import type { Stance } from "../../../db/model/history.ts";
import type { Citable, CitedMessage, CitedPassage } from "../../../src/rationale/citable.ts";
import type { DraftItem, OwnText, Todo } from "../../../src/rationale/draft.ts";
import { attribute } from "../../../src/rationale/render/attribution.ts";
import { layOutQuotation, ROLES } from "../../../src/rationale/render/layout.ts";
import { routes } from "../../../src/base/routes.ts";
import { STANCES } from "../../render/names.ts";
import { siteUrl } from "../site-url.ts";
import type { Bench } from "./bench.ts";
import { headingName, moveItem, neighbour, type Spot } from "./edits.ts";
import { button, element, iconButton, select } from "../elements.ts";
import { showNode } from "./preview.ts";

export function controlName({ section, item }: Spot, control: string): string {
  return `item-${section}-${item}-${control}`;
}

export function placeItem(bench: Bench, from: Spot, to: Spot, control: string): void {
  const section = bench.draft().sections[to.section];
  const said = `Moved to place ${to.item + 1} under ${section && headingName(section)}.`;
  bench.change((draft) => moveItem(draft, from, to), { said, focus: controlName(to, control) });
}

function tools(bench: Bench, spot: Spot): HTMLElement {
  const mover = (control: "up" | "down", mark: string, step: -1 | 1): HTMLElement => {
    const to = neighbour(bench.draft(), spot, step);
    return iconButton(
      mark,
      `Move ${control}`,
      controlName(spot, control),
      to && (() => placeItem(bench, spot, to, control)),
    );
  };
  const remove = (): void =>
    bench.change(({ sections }) => sections[spot.section]?.items.splice(spot.item, 1), {
      said: "Removed.",
      focus: `section-${spot.section}-write`,
    });
  return element(
    "div",
    { className: "draft-tools" },
    mover("up", "↑", -1),
    mover("down", "↓", 1),
    iconButton("✕", "Remove", controlName(spot, "remove"), remove),
  );
}

function stanceControls(bench: Bench, item: CitedMessage | CitedPassage, spot: Spot): HTMLElement {
  const name = controlName(spot, "stance");
  const choice = select(
    Object.entries(STANCES).map(([stance, { label }]) => [stance, label]),
    item.stance ?? "neutral",
  );
  const confirm = (): void => {
    const settled = { stance: choice.value as Stance, ...(item.kind === "passage" && { confirmed: true }) };
    bench.change(() => Object.assign(item, settled), { said: `Stance set: ${choice.value}.`, focus: name });
  };
  Object.assign(choice, { name, onchange: confirm });
  const controls = element("div", { className: "draft-stance" }, element("label", {}, "Stance ", choice));
  if (item.kind === "message") return controls;
  if (item.about) {
    const isProposal = /^(?:pep-\d+|draft-[a-z0-9-]+)$/.test(item.about);
    const href = siteUrl((isProposal ? routes.proposal : routes.idea)(encodeURIComponent(item.about)));
    controls.append(element("a", { href }, `on its ${isProposal ? "proposal" : "idea"}`));
  }
  if (item.confirmed) controls.append(element("span", { className: "badge good" }, "✓ confirmed"));
  else if (item.stance !== "neutral") controls.append(button("Confirm", confirm, { className: "quiet" }));
  return controls;
}

function citation(bench: Bench, item: Citable, spot: Spot): [label: Node, ...body: Node[]] {
  const credit = attribute(item.source)
    .map(({ text }) => text)
    .join("");
  const label = element(
    "a",
    { href: siteUrl(item.source.page) },
    (item.kind === "example"
      ? "Example from "
      : item.kind === "passage" && item.role
        ? ROLES[item.role]
        : "") + credit,
  );
  if (item.kind === "example") return [label, element("pre", {}, item.code)];
  if (item.quotation.length === 0) return [label];
  const words = element("blockquote", {}, ...layOutQuotation(item.quotation).map(showNode));
  return item.source.pep === null ? [label, words, stanceControls(bench, item, spot)] : [label, words];
}

function writing(bench: Bench, item: OwnText | Todo, spot: Spot): [label: Node, field: Node] {
  const name = controlName(spot, "text");
  const placeholder = item.kind === "text" ? "Put code in `backticks`. A blank line starts a paragraph." : "";
  const field = element("textarea", {
    id: name,
    name,
    value: item.text,
    placeholder,
    rows: item.kind === "text" ? 4 : 2,
  });
  field.oninput = () => bench.type(() => (item.text = field.value));
  return [
    element("label", { htmlFor: name }, item.kind === "text" ? "Your text" : "To do, as a comment"),
    field,
  ];
}

export function itemCard(bench: Bench, item: DraftItem, spot: Spot): HTMLElement {
  const [label, ...body] =
    item.kind === "text" || item.kind === "todo" ? writing(bench, item, spot) : citation(bench, item, spot);
  const grip = element("span", { className: "draft-grip", title: "Drag to move", ariaHidden: "true" });
  return element(
    "li",
    { className: `draft-item is-${item.kind}` },
    element("header", {}, grip, label, tools(bench, spot)),
    ...body,
  );
}
