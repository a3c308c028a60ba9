import { UsageError, UserError } from "../../db/errors.ts";
import { CHECKERS, currentRelease, releaseAsOf } from "./checkers/index.ts";
import { type Choice, installedChoice } from "./jobs.ts";
import { type CheckerId, checkerName } from "./names.ts";

/** The checkers that the user asked for, or else the installed ones. Refuses what cannot be had. */
export function chooseCheckers(named: CheckerId[] | undefined, asOf?: string): Choice {
  const installed = installedChoice();
  const checkers = named ?? installed.checkers;
  for (const checker of checkers) {
    const release = asOf ? releaseAsOf(checker, asOf) : currentRelease(checker);
    if (!release && (named || CHECKERS[checker].embedded)) {
      const oldest = CHECKERS[checker].releases.at(-1)?.date;
      throw new UsageError(
        `--as-of ${asOf}: the oldest ${checkerName(checker)} that Typelore has is of ${oldest}. Give a later date.`,
      );
    }
    if (!asOf && !installed.checkers.includes(checker)) {
      throw new UserError(`${checkerName(checker)} is not installed. Run "typelore checkers install" first.`);
    }
  }
  return { checkers, history: installed.history, asOf };
}
