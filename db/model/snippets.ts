export interface Repair {
  kind: string;
  note: string;
}

/** One name that set-up supplies. */
export interface SuppliedName {
  name: string;
  how: "import" | "convention" | "definition" | "idiom";
  /** The snippet that a definition was taken from. */
  snippetId: string | null;
}

export interface Claim {
  line: number;
  text: string;
  expects: "error" | "ok" | "type" | "value";
  /** The type or value claimed. */
  expected: string | null;
  /** "Should be an error" says what the author wants, not what a checker does. */
  wish: boolean;
  /** The one checker that it is about, in lower case, when the comment names one. */
  checker: string | null;
}

/** What a checker is given: set-up, code and probes as one file. */
export interface Program {
  source: string;
  /** For each line of `source`, the line of the snippet's code that it stands for, or null if it was added. */
  codeLines: (number | null)[];
  /** The `reveal_type` calls in `source`, the author's and the added ones. */
  probes: { programLine: number; line: number; expression: string }[];
  /** How many of the first lines of `source` are set-up. */
  setupLines: number;
  /** Lines of the code that were adapted to an idiom, so that the lack of an error there proves nothing. */
  adaptedLines: number[];
  /** Stock names such as `foo` whose definition came from far away, and may not be the one meant. */
  guessedNames: string[];
  /** The first reason why the code is not Python, if it is not. */
  syntaxError: { line: number; message: string } | null;
}

export interface Snippet {
  /** Made from the document's id and the original text, so it outlives changes to its neighbours. */
  id: string;
  messageId: string | null;
  proposalId: string | null;
  /** Index of the block that holds it: a code block, or the prose with its playground link. */
  block: number;
  /** The line of the body on which that block starts. */
  line: number;
  original: string;
  code: string;
  setup: string;
  /** It stands in for an original that is not in the store. */
  quoted: boolean;
  playgroundUrl: string | null;
  /** Checker output or a traceback that the author pasted after it. */
  pastedOutput: string | null;
  repairs: Repair[];
  supplied: SuppliedName[];
  undefinedNames: string[];
  claims: Claim[];
  program: Program;
}
