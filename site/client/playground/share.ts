import lz from "lz-string";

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
