import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openArchive } from "../../../src/archive/open.ts";
import { HIDDEN_WORDS } from "../../../src/archive/visibility.ts";
import { archiveOf, curated, everythingIn, frozenKeys, idOf, mail, storeOf } from "../../support/history.ts";
import { scratchFolder } from "../../support/paths.ts";
import { succeed } from "../../support/site.ts";

const OPENING = "A frozen key should never change after the dictionary has been built.";
const HIDDEN =
  "Our ledger at Quenmoor keeps every unpaid invoice in one shared mapping, so freezing would hurt.";
const subject = "PEP 7001: frozen keys";
const thread = (hidden: string, name = "") => [
  mail(`open${name}`, OPENING, { subject }),
  mail(`hidden${name}`, hidden, { subject, replyTo: `open${name}`, from: "Cy Fenn", day: "2031-03-02" }),
];
const reply = { subject, replyTo: "hidden", from: "Bo Marsh", day: "2031-03-03" };
const elsewhere = { subject: "Costs", from: "Bo Marsh", day: "2031-03-04" };

async function shown(body: string, options: object, hidden = HIDDEN, ...others: string[]) {
  const store = await storeOf(...thread(hidden), mail("reply", body, options), ...others);
  const { archive } = curated(store, `hidden:\n  - message: ${idOf("hidden")}`);
  const blocks = archive.blocks(idOf("reply"));
  return blocks.map(({ text }) => text.replaceAll(HIDDEN_WORDS, "▒")).join("|");
}

test.each([
  ['Cy says "our ledger at Quenmoor", which is fair.', reply, 'Cy says "▒", which is fair.'],
  ["That Quenmoor keeps every unpaid invoice is no argument.", reply, "That ▒ is no argument."],
  ["> Quenmoor\n\nWho?", reply, "▒|Who?"],
  ["> Our ledger at Quenmoor [...] would hurt.\n\nIt is opt-in.", reply, "▒|It is opt-in."],
  [`Split off.\n\nOn Sunday, Cy Fenn wrote:\n> ${HIDDEN}`, elsewhere, "Split off.||▒"],
  ["Someone wrote “ledger at Quenmoor keeps every” once.", elsewhere, "Someone wrote “▒” once."],
])("a mark stands for the hidden words in %j", async (body, options, left) => {
  expect(await shown(body, options)).toBe(left);
});

test("words that merely agree stay, in a reply and in a quotation of something else", async () => {
  const body =
    "I keep mine in one shared mapping too.\n\n> The manual says that freezing would hurt nobody who copies first.";
  expect(await shown(body, reply)).toBe(body.replace("\n\n> ", "|"));
});

test("words that a shown post said first stay, in whichever thread it said them", async () => {
  const saying = "Explicit conversions between mappings always deserve their own function.";
  const earlier = mail("earlier", saying, { subject: "Style", day: "2030-01-01" });
  const body = `As we know, "${OPENING}" And: "${saying}"`;
  expect(await shown(body, reply, `${OPENING} ${HIDDEN} ${saying}`, earlier)).toBe(body);
});

function topic(stream: number[]) {
  const post = (number: number, raw: string) => ({
    id: 100 + number,
    post_number: number,
    post_type: 1,
    topic_id: 77,
    username: `user${number}`,
    created_at: `2031-03-0${number}T10:00:00Z`,
    raw,
  });
  const posts = [
    post(1, OPENING),
    post(3, `[quote="cy, post:2, topic:77"]\n${HIDDEN}\n[/quote]\n\nIt is opt-in.`),
  ];
  return JSON.stringify({
    id: 77,
    title: "Frozen keys",
    slug: "frozen-keys",
    post_stream: { posts, stream },
  });
}

test("a post that was deleted before its topic was read is not published through a reply", async () => {
  const whole = JSON.stringify(everythingIn(await archiveOf(topic([101, 103]))));
  expect(whole).not.toContain("Quenmoor");
  expect(whole).toContain("It is opt-in.");
  const partial = openArchive(await storeOf(topic([101, 102, 103])));
  expect(JSON.stringify(everythingIn(partial))).toContain("Quenmoor");
});

const wrap = (text: string, width: number) => text.replace(new RegExp(`(.{${width},}?) `, "g"), "$1\n");
const QUOTINGS: ((words: string) => string)[] = [
  (words) => words.replace(/^/gm, "> "),
  (words) => words.replace(/^/gm, "> > "),
  (words) => `On Sunday, Cy Fenn wrote:\n${words.replace(/^/gm, "| ")}`,
  (words) => `We were told "${words}" last week.`,
  (words) => `We were told that *${words.toUpperCase()}* last week.`,
  (words) =>
    `-----Original Message-----\nFrom: Cy Fenn\nSent: Sunday, March 2, 2031\nSubject: Keys\n\n${words}`,
  (words) => words.replace(/^/gm, "    "),
];

test("however a hidden post is quoted, its marker is in no published file", async () => {
  const vocabulary =
    "ledger invoice mapping customer nightly vendor archive balance refund of the in and our".split(" ");
  const words = (least: number) =>
    fc.array(fc.constantFrom(...vocabulary), { minLength: least, maxLength: least + 5 });
  const quoting = fc.record({
    cut: fc.nat(3),
    width: fc.integer({ min: 20, max: 90 }),
    isNear: fc.boolean(),
  });
  const cases = fc.sample(
    fc.tuple(
      words(9),
      words(9),
      fc.array(quoting, { minLength: QUOTINGS.length, maxLength: QUOTINGS.length }),
    ),
    6,
  );
  const mails = cases.flatMap(([before, after, ways], number) => {
    const all = [...before, `zyxmarker${number}`, ...after];
    const code = `    class Bill(TypedDict):\n        zyxmarker${number}: str`;
    return [
      ...thread(`${all.join(" ")}.\n\n${code}`, `${number}`),
      mail(`user${number}`, "This is refused:\n\n    bill: Bill = {}", {
        ...reply,
        replyTo: `hidden${number}`,
      }),
      ...ways.map(({ cut, width, isNear }, way) => {
        const quoted = QUOTINGS[way]!(wrap(all.slice(cut, all.length - cut).join(" "), width));
        const options = isNear
          ? { ...reply, replyTo: `hidden${number}` }
          : { ...elsewhere, subject: `PEP 7001, part ${number}${way}` };
        return mail(
          `quoter${number}-${way}`,
          `I disagree, because ownwords${number}x${way} holds.\n\n${quoted}`,
          options,
        );
      }),
    ];
  });
  const folder = scratchFolder();
  const hidden = cases.map((_, number) => `  - message: ${idOf(`hidden${number}`)}\n`);
  writeFileSync(join(folder, "typelore.curation.yaml"), `version: 1\nhidden:\n${hidden.join("")}`);
  writeFileSync(
    join(folder, "list.mbox"),
    mails.map((text) => `From x Mon Mar  3 10:00:00 2031\n${text}\n`).join(""),
  );
  writeFileSync(join(folder, "pep-7001.rst"), frozenKeys());
  await succeed(folder, ["ingest", "list.mbox", "pep-7001.rst"]);
  await succeed(folder, ["check"]);
  await succeed(folder, ["build", "--site-url", "https://lore.example/"]);
  const files = readdirSync(join(folder, "out"), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(?:html|xml|json|txt)$/.test(name) && !name.startsWith("runtime"))
    .map((name) => readFileSync(join(folder, "out", name), "utf8"));
  const exported = await succeed(folder, ["export"]);
  const draft = await succeed(folder, ["rationale", "7001", "--passages", "all"]);
  expect([...files, exported, draft].join("\n").match(/.{0,80}yxmarker.{0,80}/gi)).toBeNull();
  for (const text of [files.join("\n"), exported]) {
    expect(new Set(text.match(/ownwords\d+x\d+(?= holds)/g)).size).toBe(cases.length * QUOTINGS.length);
  }
});
