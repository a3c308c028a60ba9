import { beforeAll, expect, test } from "vitest";
import { saveChapter } from "../../db/chapters.ts";
import type { Store } from "../../db/store.ts";
import { parseQuery } from "../../src/query/query.ts";
import { readsAsQuestion } from "../../src/query/question.ts";
import { addToStore, namesFound, searchAll, storeOf, writeProposal } from "./mails.ts";

const QUESTION = "why can't I use isinstance with my record?";

let store: Store;
beforeAll(async () => {
  store = await storeOf([
    { name: "chatter", body: "I tried isinstance on a record yesterday, and it raised an error." },
    { name: "other", from: "Bo Sample", body: "Plain isinstance is quick enough for a union." },
    { name: "fillers", body: "Why can't I? I use it with my own." },
    { name: "five", body: "Amber, birch, cedar, dahlia and elm." },
    { name: "four", subject: "Amber birch cedar dahlia", body: "Amber birch cedar dahlia." },
    { name: "chinese", body: "我想使用TypedDict定义封闭\n的记录。" },
    { name: "japanese", body: "型チェッカーのバグを見つけました。" },
    { name: "voiceless", body: "ハクという名前です。" },
    { name: "stroked", from: "Søren Łukasz", body: "Die Straße is a name." },
  ]);
  await addToStore(store, writeProposal());
});

test.each([
  ["Why is there no intersection", true],
  ["can't a protocol be final", true],
  ["narrowing after assignment?", true],
  ["is not None", false],
  ["int?", false],
  ['"why is" this slow', false],
])("%s reads as a question: %s", (text, expected) => {
  expect(readsAsQuestion(parseQuery(text))).toBe(expected);
});

test("a question is answered by an idea first, and is said to be widened", async () => {
  const { groups, widened, notes } = await searchAll(store, QUESTION);
  expect(groups[0].hits[0].id).toBe("pep-9200-support-isinstance-checks");
  expect([widened, notes]).toEqual([true, [expect.stringContaining("widened")]]);
});

test.each([
  [QUESTION, ["chatter", "~other"]],
  [`${QUESTION} -yesterday`, ["~other"]],
  [`${QUESTION} author:bo`, ["~other"]],
  ['why is isinstance "quick enough" for a record', ["~other"]],
  ["why does isinstanse fail", ["~chatter", "~other"]],
  ["union yesterday", ["~other", "~chatter"]],
  ["amber birch cedar dahlia elm", ["five", "~four"]],
])("widened, %s finds %j", async (query, names) => {
  expect((await namesFound(store, query)).sort()).toEqual(names.toSorted());
});

test("what has every word stays ahead when few results are added to", async () => {
  expect((await namesFound(store, "amber birch cedar dahlia elm"))[0]).toBe("five");
});

test.each([
  [QUESTION, { exact: true }, 0],
  ['"union yesterday"', {}, 0],
  ["isinstance yesterday", {}, 1],
])("%s with %j is not widened", async (query, options, hitCount) => {
  expect(await searchAll(store, query, options)).toMatchObject({ widened: false, hitCount, notes: [] });
});

test.each([
  ["TypedDict", ["chinese"]],
  ["记录", ["chinese"]],
  ["封闭的记录", ["chinese"]],
  ["录记", []],
  ["如何定义记录？", ["~chinese"]],
  ["バグ", ["japanese"]],
  ["ﾊﾞｸﾞ", ["japanese"]],
  ["チェッカー", ["japanese"]],
  ["strasse author:soren author:lukasz", ["stroked"]],
])("in other scripts, %s finds %j", async (query, names) => {
  expect(await namesFound(store, query)).toEqual(names);
});

test("a section of the specification answers a question, and follows its chapter's changes", async () => {
  const own = await storeOf([{ name: "talk", body: "Is a tuple covariant? I wonder about any tuple." }]);
  const save = (rule: string) =>
    saveChapter(own, {
      id: "spec-tuples",
      name: "tuples",
      title: "Tuples",
      position: 0,
      url: "https://spec.example/tuples.html",
      body: `Tuples\n======\n\n.. _tuple-variance:\n\nVariance\n--------\n\n${rule}\n`,
    });
  save("A tuple is covariant in each element.");
  const [group] = (await searchAll(own, "why is a tuple covariant?")).groups;
  expect(group).toMatchObject({ type: "chapter", route: "spec/tuples/" });
  expect(group.hits[0]).toMatchObject({ title: "Variance", route: "spec/tuples/#tuple-variance" });
  save("This is left open.");
  expect((await searchAll(own, "covariant is:section")).hitCount).toBe(0);
});

test("a Chinese word is highlighted alone", async () => {
  const { text, marks } = (await searchAll(store, "定义")).groups[0].hits[0].excerpt;
  expect(marks.map((mark) => text.slice(...mark))).toEqual(["定义"]);
});
