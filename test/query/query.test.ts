import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withFilter, withoutFilters } from "../../src/search/edit-query.ts";
import { parseQuery } from "../../src/query/query.ts";

const forms = (text: string) => parseQuery(text).clauses.map(({ exact }) => exact[0]);

describe("parseQuery", () => {
  test.each(["PEP-589", "pep 589", "pep589", "pep-0589", '"PEP 589"', "PEP #589"])(
    "reads %s as one PEP",
    (text) => {
      expect(forms(text)).toEqual([["589 pep"]]);
    },
  );

  test("keeps an operator with its operands, spaces or not", () => {
    expect(forms("int | None")).toEqual(forms("int|None"));
    expect(forms("extra = True")).toEqual([["extra", "true ="]]);
  });

  test("tells a minus from an arrow or an option", () => {
    const { clauses, excluded } = parseQuery('-> --strict -word -"two words"');
    expect(clauses.map(({ exact }) => exact[0])).toEqual([["->"], ["strict"]]);
    expect(excluded.map(({ exact }) => exact[0])).toEqual([["word"], ["two", "words"]]);
  });

  test("takes curly and unclosed quotation marks", () => {
    expect(forms('“one two” "three four')).toEqual([
      ["one", "two"],
      ["three", "four"],
    ]);
  });

  test("gives each filter's value one spelling", () => {
    expect(parseQuery('Author:"Ada B" pep:PEP-0589 after:2022-3 -verdict:error in:quotes').filters).toEqual([
      { name: "author", value: "Ada B", negated: false },
      { name: "pep", value: "589", negated: false },
      { name: "after", value: "2022-03-01", negated: false },
      { name: "verdict", value: "errors", negated: true },
      { name: "in", value: "quote", negated: false },
    ]);
  });

  test("reads an annotation as code, not as a filter", () => {
    expect(parseQuery("name:str author: str")).toMatchObject({ filters: [], problems: [] });
  });

  test.each([
    ["before:2021-02-30", "takes a date"],
    ["pep:typing", "takes a number"],
    ["verdict:good", "clean, errors, incomplete, syntax or failed"],
    ["-in:code", "cannot be negated"],
    ["(((", "no word or operator"],
    ["word ".repeat(30), "first 24 terms"],
  ])("says why it ignores %s", (text, reason) => {
    expect(parseQuery(text).problems).toEqual([expect.stringContaining(reason)]);
  });
});

describe("editing a query", () => {
  test("replaces a filter and leaves the rest as typed", () => {
    expect(withFilter('"a b" author:x -author:y -c', "author", "Ada B")).toBe(
      '"a b" -author:y -c author:"Ada B"',
    );
    expect(withFilter("a pep:1", "pep", "")).toBe("a");
    expect(withoutFilters('a pep:1 -author:"B C" "d e"')).toBe('a "d e"');
  });

  test("a filter takes effect whatever was typed before it", () => {
    const piece = fc.constantFrom('"', "“", "”", " ", "-", "a", "pep ", "author:", " | ", " |", "=", "\n");
    fc.assert(
      fc.property(fc.string({ unit: piece }), (text) => {
        const { filters } = parseQuery(withFilter(text, "has", "code"));
        expect(filters.at(-1)).toEqual({ name: "has", value: "code", negated: false });
      }),
      { numRuns: 1000 },
    );
  });
});
