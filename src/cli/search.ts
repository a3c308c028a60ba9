import type { Command } from "commander";
import { UsageError } from "../../db/errors.ts";
import {
  addCommand,
  curationOption,
  type CurationOptions,
  jsonOption,
  parseCount,
  type JsonOptions,
  withStore,
} from "./options.ts";
import { print, printJson, showProgress, warn } from "./terminal.ts";

interface Options extends CurationOptions, JsonOptions {
  limit: number;
  hits: number;
  exact?: boolean;
}

const SYNTAX = `
Query:
  word, @final, extra=True     all must be found; exact forms rank first
  "a phrase"  -word            these words in order; without this word
  author:NAME  pep:589  source:python-dev  after:2020  before:2022-03-14
  has:code  verdict:errors  in:code  in:quote  is:message|proposal|idea|example|point|section
  why is there no ...?         a question finds what has any of its words`;

export function addSearchCommand(program: Command): void {
  addCommand(program, "search", "Search messages, proposals, ideas and examples, as the site does.", [
    "typelore search extra=True",
    `typelore search '"structural type" @final -protocol after:2022'`,
    "typelore search pep:728 verdict:errors --json",
    "typelore search narrowing -isinstance",
    `typelore search "why can't I use isinstance with a TypedDict"`,
  ])
    .argument("<query...>", "what to look for")
    .allowUnknownOption()
    .option("--limit <count>", 'how many threads, proposals and ideas to list, or "all"', parseCount, 10)
    .option("--hits <count>", 'how many results to show of each, or "all"', parseCount, 2)
    .option(
      "--exact",
      "leave out prefixes, inflections, corrected typos and other spellings, and never widen",
    )
    .addOption(curationOption())
    .addOption(jsonOption())
    .addHelpText("after", SYNTAX)
    .action(runSearch);
}

async function runSearch(words: string[], options: Options): Promise<void> {
  // `-word` belongs to the query, so the parser lets unknown options through; `--word` is surely a slip.
  const unknown = words.find((word) => /^--[a-z]\S*$/.test(word));
  if (unknown) throw new UsageError(`There is no option ${unknown}. To search for it, leave out the dashes.`);
  const query = words.join(" ");
  if (query.trim() === "") throw new UsageError("The query is empty. Give a word, a phrase or a filter.");
  const [{ openArchive }, { searchStore }, { addPermalinks, formatResults }] = await Promise.all([
    import("../archive/open.ts"),
    import("../search/search-store.ts"),
    import("../search/report.ts"),
  ]);
  await withStore(options, async (store) => {
    const archive = openArchive(store, { curation: options.curation, warn });
    const { limit, hits: hitsPerGroup, exact } = options;
    const found = await searchStore(store, archive, query, {
      limit,
      hitsPerGroup,
      exact,
      progress: showProgress(),
    });
    const results = addPermalinks(found, archive);
    if (options.json) return printJson({ query, ...results });
    results.notes.forEach((note) => warn(note));
    print(formatResults(results));
  });
}
