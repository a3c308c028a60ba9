import { ADDRESS_PLACEHOLDER, redactAddresses } from "../../../base/addresses.ts";

/** GitHub hides an address behind asterisks. */
const BRACKETED_ADDRESS =
  /\*{3}@\*{3}\.\*{3}>?|<[^<>]{0,120}(?:<[^<>]{0,120}>[^<>]{0,60})?>|\[mailto:[^\]]{0,120}\]|\(mailto:[^)]{0,120}\)/g;
const NOBODY =
  /^(?:i|me|you|he|she|they|we|someone|somebody|myself|snip\w*|edit|note|update|.*\b(?:snipped|deleted|omitted|elided))$/i;

export function withoutAddresses(text: string): string {
  if (!/[@<(%]| at |\[/.test(text)) return text;
  const plain = redactAddresses(
    text.replace(/\[([^\]]{1,120})\]\(mailto:[^)]{0,120}\)/g, "$1").replace(BRACKETED_ADDRESS, " "),
  );
  return plain.replaceAll(`(${ADDRESS_PLACEHOLDER})`, " ").replaceAll(ADDRESS_PLACEHOLDER, " ");
}

/** A person's name as a header or an attribution gives it, or null if it gives only an address. */
export function cleanName(text: string): string | null {
  const name = withoutAddresses(text.replace(/^.*\bon behalf of\b/i, ""))
    .replace(/\svia\s.*$/, "")
    .replace(/\(\s*\)|(?<!\S)\?+(?=[\s"]|$)/g, " ")
    .replace(/\s+/g, " ")
    .replace(/^[\s"'“*,:;([<>-]+/, "")
    .replace(/(?<![\s"'”*,:;([\]<>-])[\s"'”*,:;([\]<>-]+$/, "")
    .replace(/^([^(]*)\)$/, "$1");
  const isName =
    /\p{L}/u.test(name) &&
    name.split(" ").length <= 6 &&
    !/[@<>/=]| at |\(a\)|\.(?:com|org|net)\b/.test(name);
  return isName && !NOBODY.test(name) ? name : null;
}

/** Accents are dropped with their letters, as archives that keep only ASCII drop them. */
function nameParts(name: string): string[] {
  return name
    .toLowerCase()
    .replace(/[^a-z\s.,_\u0370-\u1fff\u3040-\ud7ff-]/g, "")
    .split(/[\s.,_-]+/)
    .filter((part) => part.length > 1);
}

/** Whether two spellings, such as "Ada" and "Ada Quill", can be one person. */
export function mayBeSamePerson(one: string, other: string): boolean {
  if (one === other) return true;
  const [first, second] = [nameParts(one), nameParts(other)];
  const [shorter, longer] = first.length <= second.length ? [first, second] : [second, first];
  if (shorter.length === 0) return false;
  const shared = shorter.filter((part) => longer.includes(part)).length;
  return (
    shared >= Math.min(2, shorter.length) ||
    (shared > 0 && shorter.at(-1) === longer.at(-1)) ||
    first.join("") === second.join("")
  );
}
