import { storedResults } from "../check/stored-results.ts";
import { getSnippet, listSnippets } from "../../db/snippets.ts";
import type { Store } from "../../db/store.ts";
import type { Example } from "../../db/model/results.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import type { Archive } from "./types.ts";
import type { Visibility } from "./visibility.ts";

export type Examples = Pick<Archive, "examples" | "example">;

const SETUP_LEFT_OUT = "# The set-up is left out: part of it came from a message that is not published.";

/** Snippets with their results, less whatever came from a hidden message. */
export function readExamples(store: Store, visibility: Visibility): Examples {
  function isShown(snippet: Snippet | undefined): snippet is Snippet {
    return !!snippet && (snippet.messageId === null || visibility.shows(snippet.messageId, snippet.block));
  }

  function publish(snippet: Snippet): Example {
    const example = { ...snippet, results: storedResults(store, snippet.id) };
    const borrowsHidden =
      visibility.hidesAnything &&
      snippet.supplied.some(({ snippetId }) => snippetId !== null && !isShown(getSnippet(store, snippetId)));
    if (!borrowsHidden) return example;
    const codeLines = snippet.code.split("\n").map((_, index) => index + 1);
    const program = {
      source: snippet.code,
      codeLines,
      probes: [],
      setupLines: 0,
      adaptedLines: [],
      guessedNames: [],
      syntaxError: null,
    };
    return { ...example, setup: SETUP_LEFT_OUT, supplied: [], program };
  }

  return {
    examples: (documentId) => listSnippets(store, documentId).filter(isShown).map(publish),
    example(id) {
      const snippet = getSnippet(store, id);
      return isShown(snippet) ? publish(snippet) : undefined;
    },
  };
}
