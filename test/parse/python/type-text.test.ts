import { expect, test } from "vitest";
import { normaliseType } from "../../../src/parse/python/type-text.ts";

test.each([
  ["Union[A, B]", "B | A", "m.A | m.B", "Union[B, Union[A, B]]"],
  ["Optional[List[int]]", "builtins.list[builtins.int*] | None", "None | list[int]"],
  ["Literal['a', 1]", 'Literal[1] | Literal["a"]', "Union[Literal['a']?, Literal[1]]"],
  ["bool", "Literal[True, False]"],
  [
    "T1 | T3",
    "Union[TypedDict('m.T1', {'foo': builtins.int}), TypedDict('m.T3', {'bar'?: tuple[()]})]",
    "TypedDict(m.T3, {}) | T1",
  ],
  ["Callable[[int], str]", "(int) -> str"],
  ["T", "T@first", "T`-1"],
  ["Never", "NoReturn", "<nothing>"],
])("%s has one spelling", (...spellings) => {
  expect(new Set(spellings.map(normaliseType)).size).toBe(1);
});

test.each([
  ["tuple[int, str]", "tuple[str, int]"],
  ["Literal['a.b']", "Literal['b']"],
  ["list[int | str]", "list[int] | list[str]"],
  ["<subclass of A and B>", "<subclass of A and C>"],
])("%s is not %s", (one, other) => {
  expect(normaliseType(one)).not.toBe(normaliseType(other));
});
