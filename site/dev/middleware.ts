/** Gives each page its model under `npm run dev`, as `server/entry.ts` does in a build. */
import type { MiddlewareHandler } from "astro";
import { openStore } from "../../db/store.ts";
import { openArchive } from "../../src/archive/open.ts";
import { sitePages } from "../models/pages.ts";
import { describeSite } from "../models/site.ts";

/** Defined by `scripts/dev-server.ts`. */
declare const DEV_STORE: { db: string; curation?: string };

// Vite runs this module again whenever the code of a model changes.
const archive = openArchive(openStore(DEV_STORE.db), { curation: DEV_STORE.curation, warn: console.warn });
const site = describeSite(archive, { base: "/", origin: null });
const pages = new Map([...sitePages(archive, site)].map((page) => [`/${page.route}`, page]));

export const onRequest: MiddlewareHandler = ({ url, locals, redirect }, next) => {
  if (pages.has(`${url.pathname}/`)) return redirect(`${url.pathname}/${url.search}`);
  const page = pages.get(url.pathname);
  Object.assign(locals, {
    site,
    route: page?.route ?? "404.html",
    model: page?.complete?.() ?? page?.model ?? {},
  });
  return page ? next() : next("/404");
};
