import type { Item } from "../../shared/items.ts";
import type { Source } from "../source.ts";

const SAVED_EARLY = "it was saved before any replies had loaded. Ingest the thread's link to get them.";

export const hyperkitty: Source = {
  async readPage(page) {
    const { byClass, select } = await import("../../files/page.ts");
    const mails = (await import("./page.ts")).readHyperKittyPage(page);
    if (mails.length === 0) return undefined;
    const items = mails.map((copy): Item => ({ type: "message", copy }));
    const isLoading = select(select(page.document, byClass("replies")), byClass("ajaxloader"));
    return mails.length === 1 && isLoading ? [...items, { type: "warning", text: SAVED_EARLY }] : items;
  },
  loadService: () => import("./service.ts"),
};
