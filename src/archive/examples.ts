import { withoutSetup, withoutWhatStoodIn } from "./privacy/examples.ts";
import { storedResults } from "../check/stored-results.ts";
import { getSnippet, listSnippets } from "../../db/snippets.ts";
import type { Store } from "../../db/store.ts";
import type { Example } from "../../db/model/results.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import type { Archive } from "./types.ts";
import type { Visibility } from "./visibility.ts";

export type Examples = Pick<Archive, "examples" | "example">;

/** Snippets with their results, less whatever came from a hidden message. */
export function readExamples(store: Store, visibility: Visibility): Examples {
  function isShown(snippet: Snippet | undefined): snippet is Snippet {
    return !!snippet && (snippet.messageId === null || visibility.shows(snippet.messageId, snippet.block));
  }

  function publish(snippet: Snippet): Example {
    const example = { ...snippet, results: storedResults(store, snippet.id) };
    const { messageId, supplied, program } = snippet;
    if (!visibility.hidesAnything || messageId === null) return example;
    const borrowsHidden = [...supplied, ...program.files].some(
      ({ snippetId }) => snippetId !== null && !isShown(getSnippet(store, snippetId)),
    );
    const kept = borrowsHidden ? withoutSetup(example) : example;
    if (!visibility.quotesHidden(messageId)) return kept;
    const { pastedOutput } = kept;
    return {
      ...withoutWhatStoodIn(kept, (block) => !visibility.shows(messageId, block)),
      pastedOutput:
        pastedOutput !== null && visibility.mayHoldHiddenWords(pastedOutput) ? null : pastedOutput,
    };
  }

  return {
    examples: (documentId) => listSnippets(store, documentId).filter(isShown).map(publish),
    example(id) {
      const snippet = getSnippet(store, id);
      return isShown(snippet) ? publish(snippet) : undefined;
    },
  };
}
