import { expect, test } from "vitest";
import { analyse, freeNames } from "../../../src/parse/python/scopes.ts";
import { syntaxErrors } from "../../../src/parse/python/syntax.ts";

test.each([
  ["def f(a, b=c, *d: E, **g) -> H:\n    return a + i.j(k=l)", "c E H i l"],
  ["class A[T](B, metaclass=M):\n    x: T\n    def f(self): return x, A", "B M x"],
  ["class A:\n    date: date\n    other = date", "date"],
  ["y = [a for a, b in c if (d := b)]\nz = lambda e, f=g: e + d", "c g"],
  ["import a.b, c as d\nfrom e import (f, g as h)\na, d, f, h, c", "c"],
  ["with a as (b, c), d as e.f: b, c\nfor g, h[i] in j: g", "a d e h i j"],
  ["match a:\n    case B(c, d=[e, *f]) if g: c, e, f\n    case H.I: pass", "a B g H"],
  ["x = x + 1\ndef f():\n    global y\n    y = later\nlater = y", "x"],
  ["x: 'List[A]' = f'{b!r} {{c}}'\ny: Literal['D']\nz = []  # type: E", "b List A Literal E"],
])("%j needs %s", (code, names) => {
  expect(freeNames(analyse(code)).sort()).toEqual(names.split(" ").sort());
});

test("the parser recovers from nesting that overflows its stack", () => {
  expect(syntaxErrors("(".repeat(30_000))).toHaveLength(1);
  expect([syntaxErrors("recovered = 1"), syntaxErrors("x = 1\ny +")]).toMatchObject([[], [{ line: 2 }]]);
});
