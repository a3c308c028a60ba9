import type { Page } from "playwright-core";

/** Browser code is given as text, because this file is compiled for Node. */
export interface Engine {
  name: string;
  open(page: Page, siteUrl: string): Promise<unknown>;
  /** Gets the first ten results with their excerpts, and gives the milliseconds that it took. */
  search(page: Page, query: string): Promise<number>;
  /** The thread of each of those results. */
  topThreads(page: Page): Promise<string[]>;
}

const threadIds = (urls: string[]): string[] => urls.map((url) => /threads\/([\w-]+)/.exec(url)?.[1] ?? "");

/** The real search page: its markup, styles, script and drawing all count. */
export const TYPELORE: Engine = {
  name: "Typelore",
  open: (page, siteUrl) => page.goto(`${siteUrl}search/`),
  search: (page, query) =>
    page.evaluate(`new Promise((resolve) => {
      const list = document.querySelector("[data-search-results]");
      document.querySelector("[data-search-box]").value = ${JSON.stringify(query)};
      const start = performance.now();
      document.querySelector("[data-search-form]").requestSubmit();
      new MutationObserver((_, observer) => {
        observer.disconnect();
        setTimeout(() => resolve(performance.now() - start));
      }).observe(list, { attributeFilter: ["aria-busy"] });
    })`),
  topThreads: async (page) =>
    threadIds(
      await page.evaluate(`[...document.querySelectorAll(".search-group h2 a")].map((link) => link.href)`),
    ),
};

/** Pagefind's API alone, with its default settings and no page around it. */
export const PAGEFIND: Engine = {
  name: "Pagefind",
  open: (page, siteUrl) => page.goto(`${siteUrl}pagefind/pagefind-entry.json`),
  search: (page, query) =>
    page.evaluate(`(async () => {
      const start = performance.now();
      const { results } = await (await import("/pagefind/pagefind.js")).search(${JSON.stringify(query)});
      globalThis.shown = await Promise.all(results.slice(0, 10).map((result) => result.data()));
      return performance.now() - start;
    })()`),
  topThreads: async (page) => threadIds(await page.evaluate("shown.map(({ url }) => url)")),
};
