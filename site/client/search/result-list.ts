import { element } from "../elements.ts";
import { parseQuery } from "../../../src/query/query.ts";
import type { Embed } from "../../../src/search/embedding/vectors.ts";
import type { Group } from "../../../src/search/results.ts";
import type { SearchOptions, SearchResults } from "../../../src/search/search.ts";
import { part } from "./part.ts";
import { searchSite } from "./fetch-index.ts";
import { renderGroup, renderStatus } from "./render.ts";

const MORE_HITS = 20;
const FAILURE =
  "The search index could not be loaded. Check your connection, then search again or reload the page.";

/** Shows the results of one query after another. */
export function createResultList(): (query: string, embed?: Embed) => Promise<void> {
  const [list, status, more, tips] = [
    part("search-results"),
    part("search-status"),
    part("search-more"),
    part("search-tips"),
  ];
  let query = "";
  let embed: Embed | undefined;
  let latest = 0;

  /** Gives nothing if it failed, or if a later request has overtaken it. */
  async function request(options: SearchOptions): Promise<SearchResults | undefined> {
    const turn = ++latest;
    list.ariaBusy = "true";
    const results = await searchSite(query, { ...options, embed }).catch(() => undefined);
    if (turn !== latest) return undefined;
    list.ariaBusy = "false";
    if (!results) status.replaceChildren(element("p", { className: "empty" }, FAILURE));
    return results;
  }

  function draw(group: Group, offset: number): HTMLElement {
    const item = renderGroup(group, async () => {
      if (list.ariaBusy === "true") return;
      const shown = group.hits.length;
      const longer = (await request({ offset, limit: 1, hitsPerGroup: shown + MORE_HITS }))?.groups[0];
      if (!longer) return;
      const replacement = draw(longer, offset);
      item.replaceWith(replacement);
      replacement.querySelectorAll<HTMLElement>(".search-hit a")[shown]?.focus();
    });
    return item;
  }

  function append({ groups, groupCount }: SearchResults): void {
    const offset = list.children.length;
    list.append(...groups.map((group, index) => draw(group, offset + index)));
    more.hidden = list.children.length >= groupCount;
  }

  more.addEventListener("click", async () => {
    if (list.ariaBusy === "true") return;
    const offset = list.children.length;
    const results = await request({ offset });
    if (results) append(results);
    list.children[offset]?.querySelector("a")?.focus();
  });

  return async (text, model) => {
    [query, embed] = [text, model];
    const turn = latest + 1;
    if (text !== "" && list.children.length === 0) status.replaceChildren(element("p", {}, "Searching…"));
    const results = await request({});
    if (turn !== latest) return;
    list.replaceChildren();
    more.hidden = true;
    tips.hidden = Boolean(results?.hitCount);
    if (!results) return;
    append(results);
    status.replaceChildren(...(text === "" ? [] : renderStatus(results, parseQuery(text))));
  };
}
