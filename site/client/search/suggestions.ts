import { count } from "../../../src/base/plural.ts";
import { INDEX_FOLDER } from "../../../src/search/format.ts";
import { createSuggester, type Title, TITLE_FILES } from "../../../src/search/suggest.ts";
import { element } from "../elements.ts";
import { siteUrl } from "../site-url.ts";

const LIST_ID = "search-suggestions";
/** The search page lists threads as one types, and its results should stay in sight. */
const ON_SEARCH_PAGE = { files: [TITLE_FILES.subjects], limit: 3 };
const ELSEWHERE = { files: [TITLE_FILES.subjects, TITLE_FILES.threads], limit: 8 };

async function fetchTitles(name: string): Promise<Title[]> {
  return (await fetch(siteUrl(INDEX_FOLDER + name), { cache: "no-cache" })).json() as Promise<Title[]>;
}

function loadStyles(): Promise<unknown> {
  return new Promise((onload, onerror) => {
    const href = siteUrl("assets/suggestions.css");
    document.head.append(element("link", { rel: "stylesheet", href, onload, onerror }));
  });
}

function renderOption([, route, title, label]: Title, index: number): HTMLElement {
  return element(
    "a",
    { id: `${LIST_ID}-${index}`, role: "option", tabIndex: -1, href: siteUrl(route) },
    element("span", {}, title),
    " ",
    element("small", {}, label),
  );
}

/** Lists matching titles under a box. The focus stays in the box, and Enter searches unless one has been chosen. */
export async function suggestIn(box: HTMLInputElement): Promise<void> {
  const { files, limit } = box.closest("[data-search-form]") ? ON_SEARCH_PAGE : ELSEWHERE;
  const list = element("div", { id: LIST_ID, role: "listbox", ariaLabel: "Suggestions", hidden: true });
  const announcer = element("span", { className: "suggestion-count", ariaLive: "polite" });
  let wanted = true;
  let chosen: HTMLElement | undefined;

  function choose(option: Element | undefined): void {
    chosen?.removeAttribute("aria-selected");
    chosen = option as HTMLElement | undefined;
    chosen?.setAttribute("aria-selected", "true");
    chosen?.scrollIntoView({ block: "nearest" });
    if (chosen) box.setAttribute("aria-activedescendant", chosen.id);
    else box.removeAttribute("aria-activedescendant");
  }

  function show(titles: Title[]): void {
    choose(undefined);
    list.replaceChildren(...titles.map(renderOption));
    list.hidden = titles.length === 0;
    announcer.textContent = list.hidden ? "" : `${count(titles.length, "suggestion")}. Use the arrow keys.`;
  }

  function close(): void {
    wanted = false;
    show([]);
  }

  box.addEventListener("blur", close);
  box.form?.addEventListener("submit", close);
  const [titles] = await Promise.all([Promise.all(files.map(fetchTitles)), loadStyles()]);
  const suggest = createSuggester(titles.flat());
  const open = (): void => show(suggest(box.value, limit));

  box.addEventListener("input", open);
  box.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      if (list.hidden) open();
      // The box itself is one stop of the round.
      const stops = [undefined, ...list.children];
      choose(stops.at((stops.indexOf(chosen) + (event.key === "ArrowUp" ? -1 : 1)) % stops.length));
    } else if (event.key === "Enter" && chosen) chosen.click();
    else if (event.key === "Escape" && !list.hidden) close();
    else return;
    event.preventDefault();
  });
  // Pressing on the list would take the focus from the box, and close the list before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  box.setAttribute("aria-autocomplete", "list");
  box.setAttribute("aria-haspopup", "listbox");
  box.setAttribute("aria-controls", LIST_ID);
  box.after(list, announcer);
  if (wanted && document.activeElement === box) open();
}
