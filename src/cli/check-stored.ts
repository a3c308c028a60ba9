import type { CheckOptions } from "./check-options.ts";
import { countSnippets, countVerdicts, listCurrentStamps, listResults } from "../../db/results.ts";
import { UserError } from "../../db/errors.ts";
import { getSnippet } from "../../db/snippets.ts";
import { listUnderived } from "../../db/staleness.ts";
import type { Store } from "../../db/store.ts";
import type { Example } from "../../db/model/results.ts";
import { checkStore } from "../check/check-store.ts";
import type { Release } from "../check/checkers/releases.ts";
import { isCurrent } from "../check/checkers/index.ts";
import { chooseCheckers } from "../check/choose.ts";
import { inOrderShown } from "../check/stored-results.ts";
import { strictCaveat, strictFailure, verdictLines } from "../check/summary.ts";
import { derive } from "../derive/derive.ts";
import { DERIVATION_VERSION } from "../derive/version.ts";
import { count } from "../base/plural.ts";
import { withStore } from "./options.ts";
import { print, printJson, showProgress, warn } from "./terminal.ts";

/** `typelore check`, with no input. */
export async function checkStored(options: CheckOptions): Promise<void> {
  const choice = chooseCheckers(options.checker);
  await withStore(options, async (store) => {
    const progress = showProgress();
    // An interrupted ingest, or an upgrade, leaves snippets still to be found.
    const tables = ["threads", "proposals", "chapters"] as const;
    if (tables.some((table) => listUnderived(store, table, DERIVATION_VERSION).length > 0)) {
      await derive(store, progress);
    }
    const { checked, cached } = await checkStore(store, { ...choice, onUnable }, progress);
    const [snippets, verdicts] = [countSnippets(store), inOrderShown(countVerdicts(store))];
    if (options.json) printJson({ snippets, checked, cached, verdicts });
    else print([headline(snippets, checked, cached), ...verdictLines(verdicts)].join("\n"));
    if (!options.strict) return;
    const examples = todaysExamples(store, choice.checkers);
    warn(`--strict: ${strictCaveat(examples)}.`);
    const failure = strictFailure(examples);
    if (failure) throw new UserError(`--strict: ${failure}.`);
  });
}

/** That an old release cannot run here is an answer. That one of today's cannot is a broken installation. */
function onUnable(line: string, release: Release): void {
  warn(line);
  if (isCurrent(release)) process.exitCode = 1;
}

function headline(snippets: number, checked: number, cached: number): string {
  const made = checked + cached;
  const news = made === 0 ? "nothing new to check" : count(made, "new result");
  return `${count(snippets, "snippet")}; ${news}${cached > 0 ? ` (${cached} from cached reports)` : ""}.`;
}

function todaysExamples(store: Store, checkers: string[]): Example[] {
  return listCurrentStamps(store, "").flatMap(({ id }) => {
    const snippet = getSnippet(store, id);
    const results = listResults(store, id).filter(
      ({ era, checker }) => era === "now" && checkers.includes(checker),
    );
    return snippet ? [{ ...snippet, results }] : [];
  });
}
