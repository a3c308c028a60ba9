import { expect, test } from "vitest";
import { createSuggester, type Title } from "../../src/search/suggest.ts";

const TITLES: Title[] = [
  ["thread", "a", "Is a TypedDict ever closed?", ""],
  ["topic", "b", "TypedDict", ""],
  ["proposal", "c", "PEP 589: TypedDict: dictionaries with a fixed set of keys", ""],
  ["proposal", "d", "PEP 586: Literal types", ""],
  ["idea", "e", "Narrowing with the in operator", ""],
];
const suggest = createSuggester(TITLES);

test.each([
  ["typedd", "bca"],
  ["typed dict clo", "a"],
  ["pep-0589", "c"],
  ["pep 58", "dc"],
  ["pep 588", ""],
  ["narowing", "e"],
  ["litreal", "d"],
  ["t", ""],
  ["typeddict -closed", ""],
  ["literal author:ada", ""],
])("%s suggests %j", (typed, routes) => {
  expect(suggest(typed, 8).map(([, route]) => route)).toEqual([...routes]);
});
