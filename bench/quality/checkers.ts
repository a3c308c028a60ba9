/** How the four checkers fare on the examples of the TypedDict PEPs. docs/checkers.md has the method. */
import type { Example, Result } from "../../db/model/results.ts";
import { readInput } from "../../ingest/read-input.ts";
import { checkSnippets } from "../../src/check/check-snippets.ts";
import { currentRelease } from "../../src/check/checkers/index.ts";
import { compareResults } from "../../src/check/compare.ts";
import { CHECKER_IDS, releaseName } from "../../src/check/names.ts";
import { readProposal } from "../../src/derive/read.ts";
import { corpusPath } from "../../test/support/paths.ts";

const TYPED_DICT_PEPS = ["0589", "0655", "0692", "0705", "0728", "0764", "0821"];
const VERDICTS = ["clean", "errors", "incomplete", "syntax", "failed"];

function printRow(
  label: string,
  examples: Example[],
  cell: (own: [Example, Result][]) => string | number,
): void {
  const cells = CHECKER_IDS.map((id) =>
    cell(
      examples.flatMap((example) =>
        example.results
          .filter(({ checker }) => checker === id)
          .map((result): [Example, Result] => [example, result]),
      ),
    ),
  );
  console.log(`| ${[label, ...cells].join(" | ")} |`);
}

function claimsThatHold(own: [Example, Result][]): string {
  const decided = own.flatMap(([{ claims }, { outcomes }]) =>
    outcomes.filter((outcome, index) => outcome !== "unknown" && !claims[index]?.wish),
  );
  return decided.length > 0
    ? `${decided.filter((outcome) => outcome === "holds").length} of ${decided.length}`
    : "none";
}

const inputs = await Promise.all(
  TYPED_DICT_PEPS.map((number) => readInput(corpusPath("peps", `pep-${number}.rst`))),
);
const proposals = inputs.flatMap((input) => input.proposals);
const snippets = proposals.flatMap((proposal) => readProposal(proposal).snippets);
const examples = await checkSnippets(snippets, {
  checkers: CHECKER_IDS,
  onUnable: (line) => console.error(line),
});

console.log(`| | ${CHECKER_IDS.map((id) => releaseName(currentRelease(id))).join(" | ")} |`);
console.log("| --- ".repeat(CHECKER_IDS.length + 1) + "|");
for (const verdict of VERDICTS) {
  printRow(
    `Examples: \`${verdict}\``,
    examples,
    (own) => own.filter(([, result]) => result.verdict === verdict).length,
  );
}
for (const { id, number, status } of proposals) {
  const own = examples.filter(({ proposalId }) => proposalId === id);
  printRow(`Claims that hold: PEP ${number} (${status})`, own, claimsThatHold);
}
printRow("Claims that hold: all", examples, claimsThatHold);
const disputed = examples.filter((example) => compareResults(example).disagree);
console.log(`\nThe checkers disagree on ${disputed.length} of the ${examples.length} examples.`);
