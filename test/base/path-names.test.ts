import { expect, test } from "vitest";
import { routes } from "../../src/base/routes.ts";

test.each(["thread", "threadsOfSource", "topic", "idea", "author", "chapter"])(
  "a long name in a %s route fits a folder",
  (route) => {
    const [fits, one, other] = ["a".repeat(255), "a".repeat(256), "a".repeat(257)].map((name) =>
      routes[route](name),
    );
    expect(fits).toContain("a".repeat(255));
    expect(one.length).toBeLessThan(100);
    expect(one).not.toBe(other);
  },
);

test("the bound is on bytes", () => {
  expect(Buffer.byteLength(routes.topic("型".repeat(100)))).toBeLessThan(255);
});
