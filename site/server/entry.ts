import type { SSRManifest } from "astro";
import { App } from "astro/app";
import { markControls } from "../../src/base/controls.ts";
import type { NamedModel } from "../models/page-models.ts";
import { digest } from "../../db/digest.ts";
import type { Renderer, SiteFile } from "../../src/archive/site-file.ts";
import { sitePages } from "../models/pages.ts";
import { describeSite, type Page, type Site } from "../models/site.ts";

/** A digest of the compiled pages, put here by `scripts/compile.ts`. */
const RENDERER_VERSION = "%RENDERER_VERSION%";

/** Astro's hook for what the compiled project exports. */
export function createExports(manifest: SSRManifest): Renderer {
  const app = new App(manifest, false);

  async function render(site: Site, { route, model, complete }: Page<NamedModel>): Promise<string> {
    const request = new Request(`http://site.invalid/${route.replace(/\.html$/, "")}`);
    const response = await app.render(request, {
      locals: { site, route, model: complete?.() ?? model },
    });
    if (response.status !== (route === "404.html" ? 404 : 200))
      throw new Error(`Could not render /${route}.`);
    // Markdown can spell a control character as an entity, which only rendering brings out.
    return markControls(await response.text());
  }

  return {
    *siteFiles(archive, address): Iterable<SiteFile> {
      const site = describeSite(archive, address);
      const shared = digest(RENDERER_VERSION, JSON.stringify(site));
      for (const page of sitePages(archive, site)) {
        yield {
          path: /\.\w+$/.test(page.route) ? page.route : `${page.route}index.html`,
          fingerprint: digest(shared, JSON.stringify(page.model)),
          content: () => render(site, page),
        };
      }
    },
  };
}
