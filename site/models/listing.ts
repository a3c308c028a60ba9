import { routes } from "../../src/base/routes.ts";
import type { Page } from "./site.ts";

/** One page of a long list. */
export interface Listing<Item> {
  /** The route of its first page. */
  route: string;
  items: Item[];
  page: number;
  pageCount: number;
  total: number;
}

/** A link to another view of the same list. */
export interface Facet {
  label: string;
  route: string;
}

/** An empty list still has its first page. */
export function paginate<Item, Model>(
  route: string,
  items: Item[],
  pageSize: number,
  toModel: (listing: Listing<Item>) => Model,
): Page<Model>[] {
  const pageCount = Math.max(1, Math.ceil(items.length / pageSize));
  return Array.from({ length: pageCount }, (_, index) => ({
    route: routes.page(route, index + 1),
    model: toModel({
      route,
      items: items.slice(index * pageSize, (index + 1) * pageSize),
      page: index + 1,
      pageCount,
      total: items.length,
    }),
  }));
}

/** Sorts the latest first, and what has no date last. */
export function newestFirst<Item>(items: Item[], dateOf: (item: Item) => string | null): Item[] {
  return items.toSorted((a, b) => {
    const [first, second] = [dateOf(a) ?? "", dateOf(b) ?? ""];
    return first > second ? -1 : Number(first < second);
  });
}
