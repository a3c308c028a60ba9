import fc from "fast-check";
import { expect, test } from "vitest";
import { MOST_DIGITS, readNumbers, writeNumber } from "../../src/search/digits.ts";
import { SEPARATOR } from "../../src/search/format.ts";

test("any list of numbers is read back, and needs no escaping", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.nat(2000), fc.nat())), (numbers) => {
      const bytes = Buffer.alloc(numbers.length * MOST_DIGITS);
      const digits = bytes.toString(
        "latin1",
        0,
        numbers.reduce((at, number) => writeNumber(bytes, at, number), 0),
      );
      expect(readNumbers(digits)).toEqual(numbers);
      expect(JSON.stringify(digits)).toBe(`"${digits}"`);
      expect(digits).not.toContain(SEPARATOR);
    }),
  );
});
