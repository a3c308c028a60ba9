import fc from "fast-check";
import { expect, test } from "vitest";
import { redactAddresses, redactEverywhere } from "../../src/base/addresses.ts";

test.each([
  ["Ask ada@lists.example today", "Ask [address] today"],
  ["Ada <ada.k+types at mail.example.org> wrote:", "Ada <[address]> wrote:"],
  ["Member address: ada(a)example.com", "Member address: [address]"],
  ["write to ada at example.co.uk.", "write to [address]."],
  ["ada\\_k\\@example.org or ada&#64;example.org", "[address] or [address]"],
  ["ada [at] example.org", "[address]"],
  ["<mailto:ada@example.museum>", "<mailto:[address]>"],
  ["https://example.org/options/dev/ada%40example.com", "https://example.org/options/dev/[address]"],
  ["åsa@example.se, bo@example.se", "[address], [address]"],
  [
    "https://example.org/archives/list/sig@example.org/thread/A/",
    "https://example.org/archives/list/sig%40example.org/thread/A/",
  ],
])("%s", (text, redacted) => expect(redactAddresses(text)).toBe(redacted));

test.each([
  "@typing.overload\ndef f(): ...",
  "y = a@np.eye(3) + x@self.weights",
  "Type T@func is not assignable",
  "Have a look at python.org",
  "It fails at os.path.join and at setup.py",
  "It is described at docs.example.org/typing",
])("leaves alone: %s", (text) => expect(redactAddresses(text)).toBe(text));

test("no generated address survives, and redacting twice changes nothing", () => {
  const word = fc.stringMatching(/^[a-z]{1,8}$/);
  fc.assert(
    fc.property(fc.string(), word, word, fc.constantFrom("@", "(a)", "%40"), (before, local, host, at) => {
      const redacted = redactAddresses(`${before} ${local}${at}${host}.org and more`);
      expect(redacted).not.toContain(`${local}${at}${host}.org`);
      expect(redactAddresses(redacted)).toBe(redacted);
    }),
  );
});

test("every string of nested data is redacted", () => {
  expect(redactEverywhere({ list: [{ name: "a@example.org" }], size: 1, none: null })).toEqual({
    list: [{ name: "[address]" }],
    size: 1,
    none: null,
  });
});
