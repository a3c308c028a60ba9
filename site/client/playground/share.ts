import lz from "lz-string";
import { element } from "./dom.ts";

/** An edit travels in the fragment, which no server sees. Links that people have shared rely on this. */
const PREFIX = "#code=";

export function shareLink(text: string): string {
  return new URL(PREFIX + lz.compressToEncodedURIComponent(text), location.href).href;
}

/** The code in the page's address: undefined if there is none, and null if the link was cut short. */
export function sharedCode(): string | null | undefined {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  try {
    return (
      lz.decompressFromEncodedURIComponent(decodeURIComponent(location.hash.slice(PREFIX.length))) || null
    );
  } catch {
    return null;
  }
}

/** Copies text and says so. A site on plain HTTP has no clipboard, so there the text is offered selected. */
export async function copyText(text: string, what: string, status: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = `Copied ${what}.`;
  } catch {
    const field = element("textarea", { readonly: "", rows: "3", "aria-label": what }, text);
    status.replaceChildren(`Copy ${what} from here:`, field);
    field.focus();
    field.select();
  }
}
