import { UserError } from "../../../db/errors.ts";
import type { StanceEntry } from "../../../src/archive/curation/entries.ts";
import type { Draft } from "../../../src/rationale/draft.ts";
import { LARGEST_DRAFT_BYTES, readDraftFile } from "../../../src/rationale/draft-file.ts";
import { quotationText } from "../../../src/rationale/quotation.ts";
import type { Bench } from "./bench.ts";
import { openDialog } from "./dialog.ts";
import { isUntouched, mergeDraft } from "./edits.ts";
import { button, element } from "../elements.ts";

const QUOTE_LENGTH = 80;
const DOWNLOAD_MS = 60_000;

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

/** One entry for each passage whose stance a person confirmed. */
export function confirmedStances({ sections }: Draft): StanceEntry[] {
  const entries = new Map<string, StanceEntry>();
  for (const item of sections.flatMap(({ items }) => items)) {
    if (item.kind !== "passage" || !item.confirmed) continue;
    const quote = [...quotationText(item.quotation).replace(/\s+/g, " ")].slice(0, QUOTE_LENGTH).join("");
    entries.set(item.id, { passage: item.id, stance: item.stance, about: item.about ?? undefined, quote });
  }
  return [...entries.values()];
}

/** Work in progress is never replaced unasked. */
export async function openDraftFile(bench: Bench, file: File, opener: HTMLElement): Promise<void> {
  if (file.size > LARGEST_DRAFT_BYTES)
    throw new UserError(
      `${file.name} is over 5 MB, which no draft is. Choose a file that the workbench saved.`,
    );
  const opened = readDraftFile(await file.text(), file.name);
  const replace = (): void =>
    bench.change((draft) => Object.assign(draft, opened), { said: `Opened ${file.name}.` });
  const add = (): void => bench.change((draft) => mergeDraft(draft, opened), { said: `Added ${file.name}.` });
  if (isUntouched(bench.draft())) return replace();
  const choices = element("div", {
    className: "cite-actions",
    onclick: ({ target }) => target !== choices && dialog.close(),
  });
  choices.append(
    button("Add to my draft", add, { className: "primary", autofocus: true }),
    button("Replace my draft", replace),
  );
  const question = element("p", {}, "You already have a draft here. Either choice can be undone.");
  const dialog = openDialog(`Open ${file.name}`, [question, choices], opener);
}
