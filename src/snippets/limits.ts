/** In characters. The longest block of the 47 typing PEPs has under 6,000. */
export const LONGEST_SNIPPET = 32_000;

export const isTooLong = (code: string): boolean => code.length > LONGEST_SNIPPET;
