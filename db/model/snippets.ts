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
  /** For a claim about the whole snippet, its main line. */
  line: number;
  /** The words that it was read from. */
  text: string;
  expects: "error" | "ok" | "type" | "value";
  /** The type or value claimed. */
  expected: string | null;
  /** "Should be an error" says what the author wants, not what a checker does. */
  wish: boolean;
  /** The checker that its own words name, in lower case. */
  checker: string | null;
  /** The checkers that the author speaks of; empty means all. It may name one that Typelore does not run. */
  about: string[];
  /** It describes a design that today's checkers are not meant to have. */
  hypothetical: boolean;
  /** Where its words stood: in the code (a comment, or what a session printed), in prose, or in pasted output. */
  source: "comment" | "prose" | "output";
  /** Index of the block with its words, always in the snippet's own message or proposal. */
  block: number;
  /** It is about the snippet as a whole, so an error on any line counts. */
  whole: boolean;
}

/** One option that the author ran a checker with. Nothing here has been vetted. */
export interface AuthorSetting {
  /** Null for `python-version`, which bears on every checker. */
  checker: string | null;
  /** A flag without its dashes, or a key of a config file or a link, as written: `strict`, `reportPrivateUsage`. */
  name: string;
  /** `true` for a bare flag. A list gives one setting for each item. */
  value: string;
  /** The table of a config file that it stood in, below the checker's own: `rules`, `errors`, `overrides`. */
  section: string | null;
  /** Index of the block that it was read from, in the snippet's own message or proposal. */
  block: number;
}

/** Another file of the same post, which the snippet imports. */
export interface ProgramFile {
  /** A relative path of plain names that ends in `.py` or `.pyi`. */
  name: string;
  source: string;
  snippetId: string;
}

/** How one run's settings differ from the author's. A claim that may depend on the difference cannot fail. */
export interface SettingsGap {
  /** The author's settings that bear on this checker's verdicts, and were not applied. */
  unapplied: AuthorSetting[];
  /** What Typelore turned on that the checker leaves off, and the author did not ask for. */
  own: ("untyped-functions" | "experimental-features")[];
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
  /** The path that `source` must have, like a file's `name`. Null unless it is a stub or has `files`. */
  fileName: string | null;
  files: ProgramFile[];
  settings: AuthorSetting[];
}

export interface Snippet {
  /** Made from the document's id and the original text, so it outlives changes to its neighbours. */
  id: string;
  messageId: string | null;
  proposalId: string | null;
  /** Set in place of those two for an example in the specification. */
  chapterId?: string | null;
  /** Index of the block that holds it: a code block, a shell session, or the prose with its playground link. */
  block: number;
  /** The line of the body on which it starts, or the prose with its link does. */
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
