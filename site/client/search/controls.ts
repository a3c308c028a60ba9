import { withFilter, withoutFilters } from "../../../src/search/edit-query.ts";
import type { FilterName } from "../../../src/query/filters.ts";
import { parseQuery } from "../../../src/query/query.ts";
import { part } from "./part.ts";

type Control = HTMLInputElement | HTMLSelectElement;

const controls = (): Control[] => [...document.querySelectorAll<Control>("[data-filter]")];
const isTick = (control: Control): control is HTMLInputElement => control.type === "checkbox";

/** The text of the query is the only state: a control edits it, and shows what it says. */
export function listenToControls(edit: (change: (query: string) => string) => void): void {
  for (const control of controls()) {
    control.addEventListener("change", () => {
      // A year that is being typed passes through 0002, 0020 and 0202.
      if (control.type === "date" && control.value.startsWith("0")) return;
      const value = isTick(control) && !control.checked ? "" : control.value;
      edit((query) => withFilter(query, control.dataset.filter as FilterName, value));
    });
  }
  part("clear-filters").addEventListener("click", () => edit(withoutFilters));
}

export function showInControls(query: string): void {
  const { filters } = parseQuery(query);
  for (const control of controls()) {
    const value =
      filters.findLast(({ name, negated }) => name === control.dataset.filter && !negated)?.value ?? "";
    control.toggleAttribute("data-set", value !== "");
    if (isTick(control)) control.checked = value !== "";
    else if (control.value !== value) show(control, value);
  }
  part("filter-count").textContent = filters.length > 0 ? `(${filters.length})` : "";
  part<HTMLButtonElement>("clear-filters").disabled = filters.length === 0;
}

/** A typed value that a menu does not offer, such as a PEP that is not in the store, joins the menu. */
function show(control: Control, value: string): void {
  if (control instanceof HTMLSelectElement) {
    control.querySelector(".typed")?.remove();
    if (![...control.options].some((option) => option.value === value)) {
      control.add(Object.assign(new Option(value, value), { className: "typed" }));
    }
  }
  control.value = value;
}
