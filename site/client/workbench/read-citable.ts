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

export function readCitable(holder: HTMLElement): Citable {
  const { citable } = holder.dataset;
  return citable
    ? (JSON.parse(citable) as Citable)
    : { kind: "message", source: postSource(holder), quotation: [] };
}
