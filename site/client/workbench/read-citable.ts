import { siteUrl } from "../site-url.ts";
import { routes } from "../../../src/base/routes.ts";
import type { Citable, Source } from "../../../src/rationale/citable.ts";
import { tidyLine } from "../../../src/rationale/quotation.ts";

/** A post's citation is read from its header, which spares every post a second copy of that. */
function postSource(post: HTMLElement): Source {
  const thread = post.closest<HTMLElement>("[data-thread]")?.dataset ?? {};
  const inHeader = (selector: string): Element | null => post.querySelector(`:scope > header ${selector}`);
  const id = post.id.replace(/^m-/, "");
  const author = inHeader("h2:not([data-unknown])")?.textContent;
  return {
    id,
    title: tidyLine(post.dataset.subject ?? thread.subject ?? "").trim(),
    pep: null,
    author: author ? tidyLine(author).trim() : null,
    date: inHeader("time")?.getAttribute("datetime")?.slice(0, 10) ?? null,
    url: inHeader(".actions a")?.getAttribute("href") ?? null,
    page: routes.message(thread.thread ?? "", id),
    quoted: false,
    invented: thread.invented !== undefined,
  };
}

/** An example's card leaves its citation, which holds its code and results again, to the example's own page. */
async function holderOnOwnPage(id: string): Promise<HTMLElement> {
  const response = await fetch(siteUrl(routes.example(id)));
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const holder = page.querySelector<HTMLElement>("[data-citable]");
  if (!holder) throw new Error("The example's page is missing.");
  return holder;
}

export async function readCitable(holder: HTMLElement): Promise<Citable> {
  if (holder.matches("figure.example"))
    return readCitable(await holderOnOwnPage(holder.id.replace(/^e-/, "")));
  const { citable } = holder.dataset;
  return citable
    ? (JSON.parse(citable) as Citable)
    : { kind: "message", source: postSource(holder), quotation: [] };
}
