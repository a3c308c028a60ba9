/** The page's element with this data attribute. */
export function part<Found extends HTMLElement>(name: string): Found {
  return document.querySelector(`[data-${name}]`) as Found;
}

/** Strings become text nodes, so nothing that a post holds is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}
