import { routes } from "../../../src/base/routes.ts";
import type { Embed } from "../../../src/search/embedding/vectors.ts";
import { siteUrl } from "../site-url.ts";
import { listenToControls, showInControls } from "./controls.ts";
import { meaningSize } from "./fetch-index.ts";
import { part } from "./part.ts";
import { createResultList } from "./result-list.ts";

/** Long enough that each letter of a word does not fetch its own piece of the index. */
const TYPING_PAUSE_MS = 200;

const queryInUrl = (): string => new URLSearchParams(location.search).get("q") ?? "";

/** Keeps the box, the controls, the address and the results in step. */
export function startSearchPage(): void {
  const box = part<HTMLInputElement>("search-box");
  const showResults = createResultList();
  const title = document.title;
  let pause: ReturnType<typeof setTimeout> | undefined;
  /** The present history entry is for a query that is still being typed, and may be replaced. */
  let drafting = false;
  let embed: Embed | undefined;

  function show(): void {
    clearTimeout(pause);
    const query = box.value.trim();
    document.title = query ? `${query} · ${title}` : title;
    showInControls(query);
    void showResults(query, embed);
  }

  function go(stillTyping: boolean): void {
    // Half of a surrogate pair cannot go in an address.
    const query = box.value.trim().replace(/\p{Cs}/gu, "");
    const changed = query !== queryInUrl();
    if (changed) history[drafting ? "replaceState" : "pushState"](null, "", siteUrl(routes.search(query)));
    drafting = stillTyping && (drafting || changed);
    show();
  }

  function readUrl(): void {
    box.value = queryInUrl();
    drafting = false;
    show();
  }

  box.addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(() => go(true), TYPING_PAUSE_MS);
  });
  part("search-form").addEventListener("submit", (event) => {
    event.preventDefault();
    go(false);
  });
  listenToControls((change) => {
    box.value = change(box.value);
    drafting = false;
    go(false);
  });
  addEventListener("popstate", readUrl);
  // What was typed before this script arrived is kept.
  if (box.value !== "" && queryInUrl() === "") go(true);
  else readUrl();
  if (box.value === "") box.focus();
  void meaningSize().then(async (bytes) => {
    if (bytes === undefined) return;
    (await import("./meaning-switch.ts")).offerMeaning(bytes, (model) => {
      embed = model;
      show();
    });
  });
}
