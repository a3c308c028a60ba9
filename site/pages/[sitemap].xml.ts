import type { APIContext } from "astro";
import { modelOf } from "../models/page-models.ts";
import { escapeXml } from "../render/html.ts";

export function GET({ locals }: APIContext): Response {
  const { site } = locals;
  const { index, routes } = modelOf(locals, "sitemap");
  const [list, item] = index ? ["sitemapindex", "sitemap"] : ["urlset", "url"];
  const items = routes.map(
    (route) => `<${item}><loc>${escapeXml(`${site.origin}${site.base}${route}`)}</loc></${item}>\n`,
  );
  return new Response(
    `<?xml version="1.0" encoding="utf-8"?>\n<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items.join("")}</${list}>\n`,
  );
}
