import { beforeAll, describe, expect, test } from "vitest";
import type { Store } from "../../db/store.ts";
import { splitAtMarks } from "../../src/search/excerpt.ts";
import { namesFound, searchAll, storeOf } from "./mails.ts";

const BODIES = {
  dunder: "We could reserve __extra__ for it.",
  items: "The draft spelt it __extra_items__ then.",
  keyword: "Pass extra=True to the class.",
  loose: "The extra work is extra, true enough, and extra again.",
  decorator: "Mark it @final instead.",
  lastWord: "That is my final word, my final, final word.",
  stars: "Annotate **kwargs with it.",
  noStars: "The kwargs are a plain mapping of kwargs.",
  qualifier: "Wrap the type in NotRequired there.",
  sentence: "A bracket is not required here.",
  camel: "A TypedDict lists its keys.",
  apart: "Every dict that I have typed was small.",
  dash: "See PEP-589 for the rule.",
  link: "See https://peps.python.org/pep-0589/ for the rule.",
  number: "It took 589 seconds, then 589 more.",
  union: "Write int | None, or bind it with the := operator.",
  variance: "Contravariance surprises Zoë; narrowing does not.",
  wrapped: "They called it a structural\nsubtype of the other.\n\nParagraphs end a phrase.",
};

describe("code and words", () => {
  let store: Store;
  beforeAll(async () => {
    store = await storeOf(Object.entries(BODIES).map(([name, body]) => ({ name, body })));
  });

  test.each([
    ["__extra__", ["dunder"], ["items", "keyword", "loose"]],
    ["extra_items", [], ["items"]],
    ["extra=True", ["keyword"], ["loose"]],
    ["@final", ["decorator"], ["lastWord"]],
    ["**kwargs", ["stars"], ["noStars"]],
    ["NotRequired", ["qualifier"], ["sentence"]],
    ["PEP-589", ["dash", "link"], ["number"]],
    ["pep 589", ["dash", "link"], ["number"]],
    ["int|None", ["union"], []],
    [":=", ["union"], []],
    ["TypedDicts", ["camel"], []],
    ["zoe", ["variance"], []],
    ["contrav", [], ["variance"]],
    ["narrowed", [], ["variance"]],
    ["contravarience", [], ["variance"]],
    ["TypedDcit", [], ["camel"]],
    ["barcket", [], ["sentence"]],
    ['"contrav"', [], []],
    ['"structural subtype" called', ["wrapped"], []],
    ['"subtype structural"', [], []],
    ['"other paragraphs"', [], []],
    ["final -word", ["decorator"], []],
    ["final -@final", ["lastWord"], []],
  ])("%s finds %j, then %j", async (query, exact, close) => {
    const found = await namesFound(store, query);
    expect(found.slice(0, exact.length).sort()).toEqual(exact);
    expect(found.slice(exact.length).sort()).toEqual(close.map((name) => `~${name}`));
    expect((await namesFound(store, query, { exact: true })).sort()).toEqual(exact);
  });

  test("two words find the name that they make up before the words apart", async () => {
    expect(await namesFound(store, "typed dict")).toEqual(["camel", "apart"]);
  });

  test("says when it corrected a typo", async () => {
    expect((await searchAll(store, "barcket")).notes).toEqual([
      "Also looked for bracket in place of barcket.",
    ]);
  });

  test.each([
    ["@final", "@final"],
    ["extra = true", "extra=True"],
    ["pep 589 -https", "PEP-589"],
    [":=", ":="],
    ["zoe", "Zoë"],
    ['"structural subtype"', "structural subtype"],
  ])("%s highlights %s", async (query, shown) => {
    const { text, marks } = (await searchAll(store, query)).groups[0].hits[0].excerpt;
    expect(splitAtMarks(text, marks).filter((_, index) => index % 2)).toEqual([shown]);
  });
});

describe("threads and filters", () => {
  const SAID = "A walrus cannot be annotated, which surprises most people who try.";
  const LOST = "> Pelicans are covariant in their beaks, or so my teacher always said.";
  let store: Store;
  beforeAll(async () => {
    const reply = { subject: "Re: Aardvarks", replyTo: "first", from: "Bo Sample" };
    store = await storeOf([
      { name: "first", subject: "Aardvarks", date: "2020-12-31T23:00Z", body: `${SAID}\n\n-- \nMarmot Ltd` },
      {
        ...reply,
        name: "second",
        date: "2021-01-01",
        body: `> ${SAID}\n\nThat is in PEP 572.\n\n${LOST}\n\nNo.`,
      },
      {
        ...reply,
        name: "third",
        date: "2022-05-05",
        body: `> ${SAID}\n\nTry this:\n\n    def otter(x: int) -> int:\n        return x`,
      },
      { name: "other", date: "2023-01-01", body: "An otter in prose, with no code at all." },
    ]);
  });

  test.each([
    ["walrus", ["first"]],
    ["walrus in:quote", ["second", "third"]],
    ["pelicans", ["second"]],
    ["pelicans author:bo", []],
    ["marmot", []],
    ["aardvarks", ["first"]],
    ["aardvarks otter", ["third"]],
    ["otter in:code", ["third"]],
    ["otter has:code", ["third"]],
    ["otter -has:code", ["other"]],
    ['author:"Bo Sample"', ["second", "third"]],
    ["-author:bo", ["first", "other"]],
    ["otter author:bo author:ada", ["other", "third"]],
    ["pep:572", ["second"]],
    ["before:2021", ["first"]],
    ["after:2021 before:2022-05-05", ["second"]],
    ["otter source:mail", ["other", "third"]],
    ["otter source:discourse", []],
  ])("%s finds %j", async (query, names) => {
    expect((await namesFound(store, query)).sort()).toEqual(names);
  });

  test("filters alone list the newest first, a thread's messages together", async () => {
    expect(await namesFound(store, "after:2000")).toEqual(["other", "third", "second", "first"]);
  });

  test("a quotation whose original is absent is marked as quoted", async () => {
    expect((await searchAll(store, "pelicans")).groups[0].hits[0].excerpt.quoted).toBe(true);
  });
});
