import type { Passage, Stance } from "../../db/model/history.ts";
import type { Message, Proposal } from "../../db/model/records.ts";
import type { Example, Result } from "../../db/model/results.ts";
import { routes } from "../base/routes.ts";
import { type Quotation, quotePlainText, tidyCode, tidyLine } from "./quotation.ts";
import { quoteMarkdown } from "./quote-tree.ts";

/** Whose words they are and where to read them. What is unknown is null. */
export interface Source {
  /** The message or proposal that holds the words. */
  id: string;
  title: string;
  /** Set when the source is a numbered PEP. */
  pep: number | null;
  author: string | null;
  /** ISO day. */
  date: string | null;
  url: string | null;
  /** Its route on the site. */
  page: string;
  /** The words survive only as a quotation in that message: `author` is never the one who quoted them. */
  quoted: boolean;
  invented: boolean;
}

/** A message or a proposal, with the words chosen from it, if any. */
export interface CitedMessage {
  kind: "message";
  source: Source;
  quotation: Quotation;
  /** Only ever set by a person. */
  stance?: Stance;
}

export interface CitedPassage {
  kind: "passage";
  id: string;
  source: Source;
  quotation: Quotation;
  stance: Stance;
  /** A person confirmed the stance. */
  confirmed: boolean;
  /** The id of the idea or proposal that the stance is toward. */
  about: string | null;
  /** It answers the passage before it, or no answer to it was found. */
  role?: "answer" | "unanswered";
}

export interface CitedResult extends Pick<
  Result,
  "checker" | "version" | "era" | "verdict" | "reason" | "reveals"
> {
  errors: { line: number; message: string }[];
}

export interface CitedExample {
  kind: "example";
  id: string;
  source: Source;
  code: string;
  /** How the code differs from what was posted. */
  repairs: string[];
  /** Imports or definitions were added for the checkers. */
  completed: boolean;
  results: CitedResult[];
}

/** All that a citation needs, so that it stays true with no store or site behind it. */
export type Citable = CitedMessage | CitedPassage | CitedExample;

function messageSource(message: Message): Source {
  return {
    id: message.id,
    title: tidyLine(message.subject).trim(),
    pep: null,
    author: message.author && tidyLine(message.author).trim(),
    date: message.date?.slice(0, 10) ?? null,
    url: message.url,
    page: routes.message(message.threadId, message.id),
    quoted: false,
    invented: message.invented,
  };
}

export function proposalSource(proposal: Proposal): Source {
  return {
    id: proposal.id,
    title: tidyLine(proposal.title).trim(),
    pep: proposal.number,
    author: null,
    date: null,
    url: proposal.invented ? null : proposal.url,
    page: routes.proposal(proposal.id),
    quoted: false,
    invented: proposal.invented,
  };
}

function quotedSource(message: Message, author: string | null): Source {
  return { ...messageSource(message), quoted: true, author: author && tidyLine(author).trim(), date: null };
}

export function citeMessage(message: Message): CitedMessage {
  return { kind: "message", source: messageSource(message), quotation: [] };
}

export function citePassage(passage: Passage, message: Message): CitedPassage {
  return {
    kind: "passage",
    id: passage.id,
    source: passage.quoted ? quotedSource(message, passage.author) : messageSource(message),
    quotation: passage.markup === "markdown" ? quoteMarkdown(passage.quote) : quotePlainText(passage.quote),
    stance: passage.stance,
    confirmed: passage.confirmed,
    about: passage.ideaId ?? passage.proposalId,
  };
}

/** A checker's first line says what is wrong; the rest is its working. */
function citeResult({ checker, version, era, verdict, reason, reveals, diagnostics }: Result): CitedResult {
  return {
    checker,
    version,
    era,
    verdict,
    reason: reason && tidyLine(reason),
    errors: diagnostics
      .filter(({ severity }) => severity === "error")
      .map(({ line, message }) => ({ line, message: tidyLine(message.split("\n", 1).join("")) })),
    reveals: reveals.map(({ line, expression, type }) => ({
      line,
      expression: tidyLine(expression),
      type: tidyLine(type),
    })),
  };
}

export function citeExample(
  example: Example,
  holder: { message: Message } | { proposal: Proposal } | { source: Source },
): CitedExample {
  const source =
    "source" in holder
      ? holder.source
      : "proposal" in holder
        ? proposalSource(holder.proposal)
        : example.quoted
          ? quotedSource(holder.message, null)
          : messageSource(holder.message);
  return {
    kind: "example",
    id: example.id,
    source: { ...source, page: routes.example(example.id) },
    code: tidyCode(example.code),
    repairs: [...new Set(example.repairs.map(({ note }) => tidyLine(note)))],
    completed: example.setup.trim() !== "",
    results: example.results.map(citeResult),
  };
}
