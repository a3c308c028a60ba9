import fc from "fast-check";
import { expect, test } from "vitest";
import { doubtfulAddresses, redactAddresses } from "../../src/base/addresses.ts";

test.each([
  ["Ask ada@lists.example today", "Ask [address] today"],
  ["Ada <ada.k+types at mail.example.org> wrote:", "Ada <[address]> wrote:"],
  ["Member address: ada(a)example.com", "Member address: [address]"],
  ["write to ada at example.co.uk.", "write to [address]."],
  ["ada\\_k\\@example.org or ada&#64;example.org", "[address] or [address]"],
  ["ada [at] example.org", "[address]"],
  ["<mailto:ada@example.museum>", "<mailto:[address]>"],
  ["https://example.org/options/dev/ada%40example.com", "https://example.org/options/dev/[address]"],
  ["> mail adaq at\n> example.org now", "> mail [address]\n>  now"],
  ["adaq\nat example.org", "[address]\n"],
  ["adaq@\nexample.org", "[address]\n"],
  ["adaq@mail.example.\norg", "[address]\n"],
  ["adaq@example.org.\nSo it goes", "[address].\nSo it goes"],
  ["I am ada dot quill at example dot co dot uk", "I am [address]"],
  ["ada(at)example(dot)org, ada_at_example.org", "[address], [address]"],
  ["On Monday, reading at example.net wrote:", "On Monday, [address] wrote:"],
  ["It is people at gmail.com", "It is [address]"],
  ["Ada@Example.Org", "[address]"],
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
  "total = weights@inputs.shape, or u@v.data",
  "Its type is Self@Tree.Node, or T@Queue.map",
  "Clone git@gitlab.com:some/repo.git or ssh://hg@hg.example.org/repo",
  "It is explained at example.readthedocs.io, and maintained at example.org",
  "Get 3.7 at python.org, and find me at python.org",
  "Look at the dot product",
  "It stalls at widget.de.redraw",
  "x = 1\n@value.name",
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

test("a known address goes in any spelling, though its name is an ordinary word", () => {
  const isKnown = (address) => address === "issues@example.be";
  const spellings = [
    "issues at example.be",
    "Issues AT Example DOT be",
    "see-issues @ example.be",
    "issues at example.\nbe",
  ];
  for (const text of spellings)
    expect(redactAddresses(`Try ${text}, then`, { isKnown })).toMatch(/^Try \[address]\n?, then$/);
  expect(redactAddresses("Try issues at example.be")).toBe("Try issues at example.be");
  expect(doubtfulAddresses("Try issues at example.be, or bo@example.be")).toEqual(["issues@example.be"]);
});
