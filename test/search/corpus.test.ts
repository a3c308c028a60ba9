import { beforeAll, describe, expect, test } from "vitest";
import { openStore, type Store } from "../../db/store.ts";
import { corpusPath, lacksCorpus } from "../support/paths.ts";
import { addToStore, searchAll } from "./mails.ts";

describe.skipIf(lacksCorpus())("on the TypedDict texts and PEPs", () => {
  let store: Store;
  beforeAll(async () => {
    const texts = ["typing-sig-extra-fields", "discourse-43582"].map((name) =>
      corpusPath("typeddict", `${name}.txt`),
    );
    const peps = [589, 655, 692, 705, 728, 764].map((number) => corpusPath("peps", `pep-0${number}.rst`));
    store = await addToStore(openStore(":memory:", { create: true }), ...texts, ...peps);
  });

  test("TypedDict finds both texts on the first page", async () => {
    const { groups } = await searchAll(store, "TypedDict", { limit: 10 });
    expect(groups.filter(({ type }) => type === "thread")).toHaveLength(2);
  });

  test.each([
    ["PEP-589", "pep-0589"],
    ["pep 705", "pep-0705"],
    ["NotRequired", "pep-0655"],
    ["**kwargs", "pep-0692"],
    ["extra_items", "pep-0728"],
  ])("%s finds %s first", async (query, id) => {
    expect((await searchAll(store, query, { limit: 1 })).groups[0].id).toBe(id);
  });

  test("a rejected spelling finds the idea that it became", async () => {
    const { groups } = await searchAll(store, "extra=True is:idea");
    expect(groups[0].hits[0].title).toBe(
      "Left out of PEP 728: Allowing Extra Items without Specifying the Type",
    );
  });
});
