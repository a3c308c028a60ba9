import type { CurationOptions, JsonOptions } from "./options.ts";
import type { DraftFormat } from "../rationale/draft.ts";
import { openArchive } from "../archive/open.ts";
import { composeDraft } from "../rationale/gather/compose.ts";
import { describeSubject, findSubject } from "../rationale/gather/subject.ts";
import { renderDraft } from "../rationale/render/render.ts";
import { withStore } from "./options.ts";
import { print, printJson, warn } from "./terminal.ts";

export interface RationaleOptions extends CurationOptions, JsonOptions {
  format: DraftFormat;
  passages: number;
  against?: string;
}

export async function writeRationale(written: string, options: RationaleOptions): Promise<void> {
  const { against, passages } = options;
  const draft = await withStore(options, async (store) => {
    const archive = openArchive(store, { curation: options.curation, warn });
    const subject = await findSubject(store, archive, written);
    warn(`Gathering the discussion of ${describeSubject(subject)}.`);
    if (against === undefined) return composeDraft(archive, subject, passages);
    const [{ checkDraft }, { reviewDraft }] = await Promise.all([
      import("./check-draft.ts"),
      import("../rationale/against/review.ts"),
    ]);
    return reviewDraft(archive, subject, passages, await checkDraft(against));
  });
  if (options.json) printJson(draft);
  else print(renderDraft(draft, options.format).trimEnd());
}
