type Child = Node | string | false | null;

/** Children that are strings become text, so nothing from a post or a file is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> & Record<`data-${string}`, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith("data-")) created.setAttribute(name, String(value));
    else Object.assign(created, { [name]: value });
  }
  created.append(...children.filter((child) => child !== false && child !== null));
  return created;
}

export function button(
  label: string,
  onclick: () => unknown,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return element("button", { type: "button", onclick, ...properties }, label);
}

export function select(options: [value: string, label: string][], chosen: string): HTMLSelectElement {
  return element(
    "select",
    {},
    ...options.map(([value, label]) => element("option", { value, selected: value === chosen }, label)),
  );
}

/** With no action it is marked as unavailable, but keeps the focus that it had when an item reached an end. */
export function iconButton(
  mark: string,
  label: string,
  name: string,
  action: (() => void) | null,
): HTMLElement {
  return button(mark, () => action?.(), {
    name,
    title: label,
    ariaLabel: label,
    ariaDisabled: action ? null : "true",
  });
}
