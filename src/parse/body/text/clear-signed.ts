const START = "-----BEGIN PGP SIGNED MESSAGE-----";
const END = "-----BEGIN PGP SIGNATURE-----";

/** Clear-signing puts `- ` before each line that starts with a hyphen (RFC 4880). A quoted signed mail keeps them. */
export function undoDashEscapes(raws: string[]): string[] {
  const signed = new Set<string>();
  return raws.map((raw) => {
    const marks = /^[> ]*/.exec(raw)?.[0] ?? "";
    const depth = marks.replaceAll(" ", "");
    const isEscaped = signed.has("") && raw.startsWith("- ");
    if (isEscaped) return raw.slice(2);
    if (raw.includes(START)) signed.add(depth);
    else if (raw.includes(END)) signed.delete(depth);
    return signed.has(depth) && raw.startsWith("- -", marks.length)
      ? marks + raw.slice(marks.length + 2)
      : raw;
  });
}

export function isClearSigned(body: string): boolean {
  return body.includes(START);
}
