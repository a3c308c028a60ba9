import { UserError } from "../../../db/errors.ts";
import type { Draft } from "../../../src/rationale/draft.ts";
import { readDraftFile } from "../../../src/rationale/draft-file.ts";
import { siteUrl } from "../site-url.ts";
import { starterDraft } from "./edits.ts";

/** Sites under one origin, as on GitHub Pages, each keep their own draft. */
export function storageKey(): string {
  return `typelore-draft:${new URL(siteUrl(""), location.href).pathname}`;
}

/** Null when there is none, or the browser lets the site keep nothing. */
export function storedText(suffix = ""): string | null {
  try {
    return localStorage.getItem(storageKey() + suffix);
  } catch {
    return null;
  }
}

/** Throws a `UserError` if what is stored cannot be read, so that nothing is saved over it. */
export function loadDraft(): Draft {
  const text = storedText();
  return text === null ? starterDraft() : readDraftFile(text, "The draft kept in this browser");
}

export function saveDraft(draft: Draft): void {
  store("", JSON.stringify(draft));
}

function store(suffix: string, text: string): void {
  try {
    localStorage.setItem(storageKey() + suffix, text);
  } catch {
    throw new UserError("This browser would not keep the draft: its storage is full or turned off.");
  }
}

/** The heading under which something was last cited, which is likely to be wanted again. */
export function lastHeading(): string | null {
  return storedText(":heading");
}

export function rememberHeading(heading: string): void {
  store(":heading", heading);
}
