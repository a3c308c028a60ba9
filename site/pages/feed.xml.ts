import type { APIContext } from "astro";
import { modelOf } from "../models/page-models.ts";
import { routes } from "../../src/base/routes.ts";
import { count } from "../../src/base/plural.ts";
import { escapeXml } from "../render/html.ts";

/** An Atom feed of the threads with the latest messages. */
export function GET({ locals }: APIContext): Response {
  const { site } = locals;
  const threads = modelOf(locals, "feed");
  const url = (route: string): string => escapeXml(`${site.origin}${site.base}${route}`);
  const entries = threads.map(
    ({ id, title, lastDate, starter, source, messageCount, invented }) =>
      `<entry><id>${url(routes.thread(id))}</id><link href="${url(routes.thread(id))}"/>` +
      `<title>${escapeXml(title)}</title><updated>${lastDate}</updated>` +
      `<author><name>${escapeXml(starter ?? source)}</name></author>` +
      `<summary>${escapeXml(`${count(messageCount, "message")} from ${source}${invented ? " (invented)" : ""}`)}</summary></entry>`,
  );
  return new Response(
    `<?xml version="1.0" encoding="utf-8"?>\n<feed xmlns="http://www.w3.org/2005/Atom">` +
      `<id>${url("")}</id><title>Typelore</title><link href="${url("")}"/><link rel="self" href="${url("feed.xml")}"/>` +
      `<updated>${threads[0]?.lastDate ?? new Date(0).toISOString()}</updated>\n${entries.join("\n")}</feed>\n`,
  );
}
