import { element } from "../elements.ts";
import { type Excerpt, splitAtMarks } from "../../../src/search/excerpt.ts";
import type { Query } from "../../../src/query/query.ts";
import type { Group, Hit } from "../../../src/search/results.ts";
import type { SearchResults } from "../../../src/search/search.ts";
import { describeGroup, describeHit, describeRest, describeTotals } from "../../../src/search/wording.ts";
import { siteUrl } from "../site-url.ts";

function link(route: string, ...children: (Node | string)[]): HTMLAnchorElement {
  return element("a", { href: siteUrl(route) }, ...children);
}

function highlighted(text: string, marks: Excerpt["marks"]): (Node | string)[] {
  return splitAtMarks(text, marks).map((piece, index) => (index % 2 ? element("mark", {}, piece) : piece));
}

function renderHit(hit: Hit): HTMLElement {
  const [credit = "", ...facts] = describeHit(hit);
  const { text, marks, code, quoted } = hit.excerpt;
  return element(
    "div",
    { className: "search-hit" },
    element("p", { className: "byline" }, link(hit.route, credit), ...facts.map((fact) => ` · ${fact}`)),
    text &&
      element(
        code ? "pre" : "p",
        { className: quoted ? "search-excerpt quoted" : "search-excerpt" },
        ...highlighted(text, marks),
      ),
  );
}

export function renderGroup(group: Group, showRest: () => void): HTMLElement {
  const rest = element("button", { className: "quiet" }, describeRest(group));
  rest.addEventListener("click", showRest);
  return element(
    "li",
    { className: "search-group" },
    element("p", { className: "kicker" }, describeGroup(group).join(" · ")),
    element("h2", {}, link(group.route, ...highlighted(group.title || "(no subject)", group.titleMarks))),
    ...group.hits.map(renderHit),
    group.hitCount > group.hits.length ? rest : "",
  );
}

function advice({ filters, clauses }: Query): string {
  if (filters.length > 0) return "Try removing a filter.";
  return clauses.every(({ word }) => word)
    ? "Try another word, or only its beginning."
    : "Try the words without quotation marks or symbols.";
}

export function renderStatus(results: SearchResults, query: Query): HTMLElement[] {
  const totals = describeTotals(results);
  return [
    ...results.notes.map((note) => element("p", { className: "search-note" }, note)),
    results.hitCount > 0
      ? element("p", {}, totals)
      : element("p", { className: "empty" }, `${totals} ${advice(query)}`),
  ];
}
