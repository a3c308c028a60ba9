import type { Source } from "../source.ts";

export const pipermail: Source = {
  async readPage(page) {
    const copy = (await import("./page.ts")).readPipermailPage(page);
    return copy && [{ type: "message", copy }];
  },
  loadService: () => import("./service.ts"),
};
