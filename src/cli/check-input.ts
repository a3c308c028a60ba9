import type { CheckOptions } from "./check-options.ts";
import { UserError } from "../../db/errors.ts";
import type { Message } from "../../db/model/records.ts";
import type { Example } from "../../db/model/results.ts";
import type { Snippet } from "../../db/model/snippets.ts";
import { readInput } from "../../ingest/read-input.ts";
import { checkSnippets } from "../check/check-snippets.ts";
import { chooseCheckers } from "../check/choose.ts";
import { codeFrame } from "../check/code-frame.ts";
import { exportChanges, exportSnippet } from "../check/export-shape.ts";
import { findPassedOver } from "../check/passed-over.ts";
import { strictCaveat, strictFailure, summariseExamples } from "../check/summary.ts";
import { readProposal, readThread } from "../derive/read.ts";
import { print, printJson, showProgress, warn } from "./terminal.ts";

/** `typelore check FILE|URL|-`. */
export async function checkInput(input: string, options: CheckOptions): Promise<void> {
  const choice = chooseCheckers(options.checker, options.asOf);
  const name = input === "-" ? "standard input" : input;
  const { messages, proposals, linkedId } = await readInput(input, { warn });
  // A link to one post is read with its thread, whose earlier posts may define what it uses.
  const thread = [...readThread(messages), ...proposals.map(readProposal)];
  const documents = thread.filter(({ id }) => !linkedId || id === linkedId);
  const snippets = documents.flatMap((read) => read.snippets);
  const posts = new Map(messages.map((message) => [message.id, message]));
  const run = {
    ...choice,
    dateOf: ({ messageId }: Snippet) => posts.get(messageId ?? "")?.date ?? null,
    progress: showProgress(),
    onUnable: (line: string) => warn(line),
  };
  const examples = await checkSnippets(snippets, options.bisect ? { ...run, asOf: undefined } : run);
  const changes =
    options.bisect && snippets.length > 0
      ? await (await import("../check/bisect.ts")).bisect(snippets, run)
      : [];

  if (options.json)
    printJson({
      snippets: examples.map((example, index) => ({
        ...exportSnippet(example),
        changes: changes[index] && exportChanges(changes[index]),
      })),
    });
  else if (examples.length === 0) print(`No Python code was found in ${name}.`);
  else {
    for (const [index, example] of examples.entries()) {
      const place = placeOf(example, posts.get(example.messageId ?? ""), name);
      print(
        `${codeFrame(example, `Snippet ${index + 1}, ${example.quoted ? "quoted " : ""}in ${place}`, changes[index])}\n`,
      );
    }
    print(summariseExamples(examples).join("\n"));
  }

  const bodies = new Map([...messages, ...proposals].map(({ id, body }) => [id, body]));
  const repeatable = thread.flatMap((read) => read.snippets);
  for (const read of documents) {
    for (const { line, why } of findPassedOver(bodies.get(read.id) ?? "", read, repeatable))
      warn(
        `A block labelled as Python, in ${placeOf({ line }, posts.get(read.id), name)}, was not checked: ${why}.`,
      );
  }

  const results = examples.flatMap((example) => example.results);
  if (results.length > 0 && results.every(({ verdict }) => verdict === "failed")) process.exitCode = 1;
  if (!options.strict) return;
  const asked = choice.asOf ? examples : examples.map(withoutHistory);
  warn(`${name}: ${strictCaveat(asked)}.`);
  const failure = strictFailure(asked);
  if (failure) throw new UserError(`${name}: ${failure}.`);
}

function placeOf({ line }: { line: number }, post: Message | undefined, name: string): string {
  if (post?.author) return `${post.author}'s post${post.date ? ` of ${post.date.slice(0, 10)}` : ""}`;
  // The lines of a mail's body, or of a page made into text, are not those of its file.
  const keepsLines = !post || (post.venue === "text" && post.format !== "html" && !/\.pyi?$/i.test(name));
  return keepsLines ? `${name}:${line}` : name;
}

function withoutHistory(example: Example): Example {
  return { ...example, results: example.results.filter(({ era }) => era === "now") };
}
