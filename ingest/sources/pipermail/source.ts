import type { Source } from "../source.ts";

export const pipermail: Source = {
  async readPage(page) {
    const { isPipermailIndex, readPipermailPage } = await import("./page.ts");
    if (isPipermailIndex(page)) return [{ type: "skipped", reason: "an index, not a mail", amount: 1 }];
    const copy = readPipermailPage(page);
    return copy && [{ type: "message", copy }];
  },
  loadService: () => import("./service.ts"),
};
