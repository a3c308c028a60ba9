import type { FilterName } from "../query/filters.ts";
import { splitQuery } from "../query/query.ts";

/** An unclosed phrase would swallow whatever is added after it. */
function closed(written: string, quoted: boolean): string {
  return quoted && !/["“„].*["“”]$/s.test(written) ? `${written}"` : written;
}

/** The query with one value for a filter in place of any that it had. An empty value removes the filter. */
export function withFilter(text: string, name: FilterName, value: string): string {
  const kept = splitQuery(text).filter((part) => part.name !== name || part.negated);
  const bare = value.replace(/["“”„]/g, "").trim();
  const added = bare === "" ? [] : [`${name}:${/\s/.test(bare) ? `"${bare}"` : bare}`];
  return [...kept.map(({ written, quoted }) => closed(written, quoted)), ...added].join(" ");
}

export function withoutFilters(text: string): string {
  return splitQuery(text)
    .flatMap(({ name, written }) => (name ? [] : written))
    .join(" ");
}
