import type { APIContext } from "astro";
import type { SitemapModel } from "../models/pages.ts";
import { escapeXml } from "../render/html.ts";

export function GET({ locals: { site, model } }: APIContext): Response {
  const { index, routes } = model as SitemapModel;
  const [list, item] = index ? ["sitemapindex", "sitemap"] : ["urlset", "url"];
  const items = routes.map(
    (route) => `<${item}><loc>${escapeXml(`${site.origin}${site.base}${route}`)}</loc></${item}>\n`,
  );
  return new Response(
    `<?xml version="1.0" encoding="utf-8"?>\n<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items.join("")}</${list}>\n`,
  );
}
