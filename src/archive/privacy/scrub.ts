import { redactAddresses } from "../../base/addresses.ts";
import { markControls, markControlsInCode } from "../../base/controls.ts";
import { isValidPython } from "../../parse/python/syntax.ts";
import { type Token, tokenize } from "../../parse/python/tokens.ts";

type Scrub = (text: string) => string;

/** The fields of an example, at any depth, that hold Python. */
const PYTHON_FIELDS = new Set(["code", "original", "setup", "source", "expression"]);

/**
 * Gives the function that takes addresses and control characters out of every string of plain data. What needs no
 * change is given back as it is, not copied.
 */
export function createScrubber(isKnown: (address: string) => boolean): <Value>(value: Value) => Value {
  const rules = { isKnown };
  const prose: Scrub = (text) => markControls(redactAddresses(text, rules));
  const listing: Scrub = (text) => markControlsInCode(redactAddresses(text, rules));

  /** In code that parses, only strings and comments can hold an address. */
  function python(code: string, parses: () => boolean): string {
    let tokens: Token[] | undefined;
    const mayStandAt = (offset: number): boolean => {
      const { kind } = (tokens ??= tokenize(code)).find(({ end }) => end > offset) ?? {};
      return kind === "string" || kind === "comment" || !parses();
    };
    return markControlsInCode(redactAddresses(code, { isKnown, mayStandAt }));
  }

  function scrubField(owner: Record<string, unknown>, key: string, text: string, parses?: boolean): string {
    if (parses !== undefined && PYTHON_FIELDS.has(key)) return python(text, () => parses);
    if (key !== "text" || (owner.kind !== "code" && owner.kind !== "output")) return prose(text);
    return owner.language === "python" ? python(text, () => isValidPython(text)) : listing(text);
  }

  /** Within an example, `parses` says whether its code is Python. */
  function scrub(value: unknown, parses?: boolean): unknown {
    if (typeof value === "string") return prose(value);
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) {
      const items = value.map((item) => scrub(item, parses));
      return items.some((item, index) => item !== value[index]) ? items : value;
    }
    if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, scrub(item, parses)]));
    const fields = value as Record<string, unknown> & { program?: { syntaxError: unknown } };
    const within = fields.program ? fields.program.syntaxError === null : parses;
    let copy = fields;
    for (const key in fields) {
      const item = fields[key];
      const scrubbed = typeof item === "string" ? scrubField(fields, key, item, within) : scrub(item, within);
      if (scrubbed !== item) copy = { ...copy, [key]: scrubbed };
    }
    return copy;
  }

  // The archive hands out the same proposals and threads again and again.
  const scrubbed = new WeakMap<object, unknown>();
  return <Value>(value: Value): Value => {
    if (typeof value !== "object" || value === null) return scrub(value) as Value;
    if (!scrubbed.has(value)) scrubbed.set(value, scrub(value));
    return scrubbed.get(value) as Value;
  };
}
