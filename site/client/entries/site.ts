/** Must agree with the width at which `layout.css` puts the rail beside the page. */
const NARROW = matchMedia("(width < 64rem)");

function foldRails(): void {
  for (const rail of document.querySelectorAll<HTMLDetailsElement>("[data-fold-when-narrow]")) {
    rail.open = !NARROW.matches;
  }
}

function focusSearchOnSlash(event: KeyboardEvent): void {
  const typing =
    event.target instanceof Element && event.target.closest("input, textarea, select, [contenteditable]");
  if (event.key !== "/" || typing || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  document.querySelector<HTMLInputElement>("[data-search-box]")?.focus();
}

function citeButton({ target }: Event): HTMLElement | null {
  return target instanceof Element ? target.closest("[data-cite]") : null;
}

foldRails();
NARROW.addEventListener("change", foldRails);
document.addEventListener("keydown", focusSearchOnSlash);

const searchBox = document.querySelector<HTMLInputElement>("[data-search-box]");
searchBox?.setAttribute("autocomplete", "off");
searchBox?.addEventListener(
  "input",
  // Without suggestions the box still searches, so a failure to load them is not worth a message.
  () =>
    import("../search/suggestions.ts").then(({ suggestIn }) => suggestIn(searchBox)).catch(() => undefined),
  { once: true },
);

// Pressing a button can clear the selection that it is about to cite.
document.addEventListener("mousedown", (event) => citeButton(event) && event.preventDefault());
document.addEventListener("click", async (event) => {
  const button = citeButton(event);
  if (button) (await import("../workbench/cite.ts")).openCiteMenu(button);
});

const movedTo = document.querySelector<HTMLAnchorElement>("[data-moved-to]");
if (movedTo) location.replace(movedTo.href + location.hash);
