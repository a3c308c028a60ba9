import { element } from "./elements.ts";

/** Copies the text, or, where the browser refuses (as on plain HTTP), shows it selected in `status`. */
export async function copyText(text: string, what: string, status: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    status.replaceChildren(`Copied ${what}.`);
  } catch {
    const box = element("textarea", { value: text, readOnly: true, rows: 4, ariaLabel: `${what}, to copy` });
    status.replaceChildren("This browser would not copy it. Copy it from here:", box);
    box.focus();
    box.select();
  }
}
