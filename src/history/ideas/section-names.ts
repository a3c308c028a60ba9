const IDEAS =
  "(?:ideas?|alternatives?|proposals?|options?|features?|approaches|designs?|suggestions?|variations|variants|concepts|solutions|syntax(?:es)?|spellings|extensions|additions)";

const REJECTED = new RegExp(
  [
    // "Deferred" and the like also name what a proposal is about, as in "Deferred evaluation"; "rejected" does not.
    String.raw`\b(?:rejected|postponed|deferred|discarded|abandoned|dismissed|declined|dropped|out.of.scope)\b.*\b${IDEAS}(?: \(.*\))?$`,
    String.raw`^(?:(?:other|previously|considered (?:and|but)) )?rejected\b(?! PEPs\b)`,
    String.raw`^(?:other )?(?:${IDEAS}|roads|paths)\b.* (?:considered|rejected|discarded|not (?:adopted|chosen|pursued|taken))(?: \(.*\))?$`,
    String.raw`^(?:other |design )?(?:alternatives?|alternat\w+ (?:proposals|approaches|ideas|designs|solutions))(?: \(.*\))?$`,
    String.raw`^(?:other )?considered ${IDEAS}$`,
  ].join("|"),
  "i",
);
const OPEN =
  /^(?:open|unresolved|outstanding|remaining) (?:issues?|questions?|problems)(?: (?:and|&) \w+)?$/i;

/** Such a section holds rejected ideas only if it has a heading for each. */
export const CHOICES = /^alternatives: |^alternative (?:designs|approaches) (?:for|to) /i;
/** Such a heading is an entry wherever it stands. */
export const LONE_ENTRY = /^rejected(?: (?:alternative|variant|idea|option|proposal))?: +(?=\S)/i;

/** What became of the ideas under a heading; null if it is no name for a section of ideas. */
export function fateOfSection(name: string): "rejected" | "open" | null {
  if (OPEN.test(name)) return "open";
  return REJECTED.test(name) || CHOICES.test(name) ? "rejected" : null;
}
