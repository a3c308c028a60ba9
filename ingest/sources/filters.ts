/** One topic's part of what is configured. */
export interface Focus {
  peps: number[];
  /** Matches the titles of its threads, and of any other proposal on it. */
  titles: RegExp;
  /** Its chapters of the specification. */
  chapters: string[];
}

const PEP_NUMBERS = /\bPEPs?[ :#-]{0,2}\d{1,4}\b(?:(?:, |,? and |,? or | & |\/| vs\.? )\d{3,4}\b)*/gi;

/** The numbers of the PEPs that a text names, once for each time. */
export function findPepNumbers(text: string): number[] {
  return (text.match(PEP_NUMBERS)?.join(" ").match(/\d+/g) ?? []).map(Number);
}

export function hasSubject(subject: string, wanted: string[]): boolean {
  return wanted.some((words) => subject.toLowerCase().includes(words.toLowerCase()));
}

export function isInFocus(title: string, focus: Focus | undefined): boolean {
  return (
    !focus || focus.titles.test(title) || findPepNumbers(title).some((number) => focus.peps.includes(number))
  );
}
