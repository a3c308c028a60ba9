const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** XML cannot hold most control characters, even as entities. */
export function escapeXml(text: string): string {
  // eslint-disable-next-line no-control-regex
  return escapeHtml(text.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, ""));
}

/** JSON that cannot end the `<script>` element that holds it. */
export function embedJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** The URL if a reader may be sent to it: a web address, and one that redaction left whole. */
export function safeUrl(url: string | null | undefined): string | undefined {
  return url && /^https?:\/\/[^\s]+$/i.test(url) && !/\[address\]|%5Baddress%5D/.test(url) ? url : undefined;
}

/** A title, with what stands in backticks set as code. */
export function titleHtml(title: string): string {
  return escapeHtml(title).replace(/(`{1,2})([^`]+)\1/g, "<code>$2</code>");
}
