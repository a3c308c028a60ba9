import type { SSRManifest } from "astro";
import { App } from "astro/app";
import { digest } from "../../db/digest.ts";
import type { Renderer } from "../../src/archive/site-file.ts";
import { sitePages } from "../models/pages.ts";
import { describeSite } from "../models/site.ts";

/** Astro's hook for what the compiled project exports. */
export function createExports(manifest: SSRManifest): Renderer<globalThis.App.Locals> {
  const app = new App(manifest, false);
  return {
    *listPages(archive, address) {
      const site = describeSite(archive, address);
      const shared = digest(JSON.stringify(site));
      for (const { route, model, complete } of sitePages(archive, site)) {
        yield {
          path: /\.\w+$/.test(route) ? route : `${route}index.html`,
          fingerprint: digest(shared, JSON.stringify(model)),
          input: () => ({ site, route, model: complete?.() ?? model }),
        };
      }
    },
    async renderPage(locals) {
      const { route } = locals;
      const response = await app.render(new Request(`http://site.invalid/${route.replace(/\.html$/, "")}`), {
        locals,
      });
      if (response.status !== (route === "404.html" ? 404 : 200))
        throw new Error(`Could not render /${route}.`);
      return response.arrayBuffer();
    },
  };
}
