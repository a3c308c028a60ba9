/** What the page sends the worker that runs Python: first the files, then one program at a time. */
export type PythonRequest = { files: PythonFiles } | Program;

export interface PythonFiles {
  wasm: ArrayBuffer;
  standardLibrary: ArrayBuffer;
  lock: string;
  typingExtensions: string | null;
}

export interface Program {
  source: string;
  /** The value claimed for the statement that starts on a line of `source`. */
  claims: Record<number, string>;
}

/** What happens in a run, in order. The code that runs could forge these, so they are only ever shown as text. */
export type PythonEvent =
  | { kind: "ready"; version: string }
  | { kind: "output"; text: string }
  | { kind: "value"; expression: string; text: string }
  | { kind: "claim"; line: number; holds: boolean; text: string }
  | { kind: "exception"; text: string; missingModule: string | null }
  | { kind: "truncated" }
  | { kind: "done" }
  | { kind: "crash"; text: string };
