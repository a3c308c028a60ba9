import type { Hints, Items } from "../../shared/items.ts";
import type { Source } from "../source.ts";
import { isDiscourseRaw, parseDiscourseRaw } from "./raw.ts";

async function readJson(value: unknown, hints: Hints): Promise<Items | undefined> {
  const { isDiscourseJson, readDiscourseJson } = await import("./json.ts");
  return isDiscourseJson(value) ? readDiscourseJson(value, hints) : undefined;
}

export const discourse: Source = {
  readText: (text, { hints }) =>
    isDiscourseRaw(text) ? readJson(parseDiscourseRaw(text), hints) : undefined,
  async readPage(page) {
    const topic = (await import("./page.ts")).readDiscoursePage(page);
    return topic ? readJson(topic, { url: page.url }) : undefined;
  },
  readJson: (value, { hints }) => readJson(value, hints),
  loadService: () => import("./service.ts"),
};
