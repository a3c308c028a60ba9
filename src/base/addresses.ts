import { looksLikeAddress } from "./address-guess.ts";
import { type AddressShape, type Domain, findAddressShapes, readingsOf } from "./address-spellings.ts";

export const ADDRESS_PLACEHOLDER = "[address]";

export interface AddressRules {
  /** Whether an address, in plain spelling and lower case, is known to be someone's. It goes wherever it stands. */
  isKnown?: (address: string) => boolean;
  /** Whether an address that is only guessed could stand at that offset. */
  mayStandAt?: (offset: number) => boolean;
}

/** A list's name in its archive's address is part of a link, and reaches no person. */
const ARCHIVE_PATH = /\/lists?\/$/;

function addressDomain(
  text: string,
  shape: AddressShape,
  { isKnown, mayStandAt }: AddressRules,
): Domain | undefined {
  const guessed = shape.domains.findLast((domain) => looksLikeAddress(text, shape, domain));
  const isSure = guessed !== undefined && (mayStandAt?.(shape.start) ?? true);
  const isAddress = (domain: Domain): boolean =>
    (isSure && domain === guessed) || (!!isKnown && readingsOf(shape, domain).some(isKnown));
  return shape.domains.findLast(isAddress);
}

/** Replaces every email address, however it is disguised. The text keeps its number of lines. */
export function redactAddresses(text: string, rules: AddressRules = {}): string {
  let redacted = "";
  let copied = 0;
  for (const shape of findAddressShapes(text)) {
    const domain = addressDomain(text, shape, rules);
    if (!domain || domain.end <= copied) continue;
    const start = Math.max(shape.start, copied);
    const written = text.slice(start, domain.end);
    const isInLink = ARCHIVE_PATH.test(text.slice(Math.max(0, start - 7), start));
    const lineEnds = written.match(/\r?\n[> \t]*/g)?.join("") ?? "";
    redacted += text.slice(copied, start);
    redacted += isInLink ? `${shape.local}%40${domain.labels.join(".")}` : ADDRESS_PLACEHOLDER + lineEnds;
    copied = domain.end;
  }
  return copied === 0 ? text : redacted + text.slice(copied);
}

/** What in the text would be taken for an address only if it were known to be one. */
export function doubtfulAddresses(text: string): string[] {
  return findAddressShapes(text).flatMap((shape) =>
    addressDomain(text, shape, {}) ? [] : shape.domains.flatMap((domain) => readingsOf(shape, domain)),
  );
}
