/** The longest name that common file systems take, in bytes. */
const LONGEST_NAME = 255;
const KEPT_START = 60;

/** FNV-1a, since the browser makes routes too and its own digests are asynchronous. */
function fingerprint(bytes: Uint8Array): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of bytes) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

/** A name that can be a folder's. Only one that is too long for that is changed, and no two come out alike. */
export function pathName(name: string): string {
  if (3 * name.length <= LONGEST_NAME) return name;
  const bytes = new TextEncoder().encode(name);
  return bytes.length <= LONGEST_NAME
    ? name
    : `${[...name].slice(0, KEPT_START).join("")}-${fingerprint(bytes)}`;
}
