import type { CitedExample, CitedPassage, Source } from "../../src/rationale/citable.ts";
import { type Quotation, quotePlainText } from "../../src/rationale/quotation.ts";

export const source = (changes: Partial<Source> = {}): Source => ({
  id: "lamp-1",
  title: "Re: [Lamps] Sealed lanterns",
  pep: null,
  author: "Ada Invented",
  date: "2022-03-04",
  url: "https://forum.example/t/7/2",
  page: "threads/lamp/#m-lamp-1",
  quoted: false,
  invented: false,
  ...changes,
});

export const passage = (words: string | Quotation, changes: Partial<CitedPassage> = {}): CitedPassage => ({
  kind: "passage",
  id: "passage-1",
  source: source(),
  quotation: typeof words === "string" ? quotePlainText(words) : words,
  stance: "against",
  confirmed: false,
  about: null,
  ...changes,
});

export const example = (changes: Partial<CitedExample> = {}): CitedExample => ({
  kind: "example",
  id: "example-1",
  source: source(),
  code: 'wick: int = "long"',
  repairs: [],
  completed: false,
  results: [],
  ...changes,
});
