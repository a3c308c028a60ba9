import { type Restoration, type Oracle, revise } from "../restoration.ts";
import { alignLines } from "./alignment.ts";
import { locateFault } from "./fault.ts";
import { joinWrapped, splitJoined } from "./line-ends.ts";
import { addBody, addColon, spellElision } from "./omissions.ts";

/** Each proposes other ways that the code might have read. Of two that do equally well, the first is taken. */
const MENDS = [
  { kind: "wrapping", note: "Joined lines that mail had wrapped.", propose: joinWrapped },
  { kind: "colon", note: "Added a missing colon.", propose: addColon },
  {
    kind: "body",
    note: "Added `...` as the body of a block that had none, or only a comment.",
    propose: addBody,
  },
  { kind: "line-breaks", note: "Parted lines that mail had joined.", propose: splitJoined },
  { kind: "indentation", note: "Aligned lines whose indent was out of step.", propose: alignLines },
  {
    kind: "elision",
    note: "Wrote what stands for omitted code in a form that parses.",
    propose: spellElision,
  },
];

const MOST_MENDS = 60;

/** How far the code is from parsing: the lines from its first error on, and a little for each error. */
function distance(code: string, oracle: Oracle): number {
  const problems = oracle(code);
  return problems[0] ? code.split("\n").length - problems[0].line + 2 + problems.length / 1000 : 0;
}

/** A header that gets its colon may only then be found to lack a body, which is no step back. */
const COLON_ALLOWANCE = 1.5;

function mendOnce(restoration: Restoration, line: number, oracle: Oracle): Restoration | null {
  const fault = locateFault(restoration.code, line);
  let best: Restoration | null = null;
  let least = distance(restoration.code, oracle);
  for (const { kind, note, propose } of MENDS) {
    for (const code of propose(fault)) {
      const remaining = distance(code, oracle) - (kind === "colon" ? COLON_ALLOWANCE : 0);
      if (remaining < least) [best, least] = [revise(restoration, code, kind, note), remaining];
      if (least <= 0) return best;
    }
  }
  return best;
}

/** Mends one error after another. Null unless that ends in valid Python: a half-mended guess helps nobody. */
export function mendLines(restoration: Restoration, oracle: Oracle): Restoration | null {
  let mended: Restoration | null = restoration;
  for (let count = 0; mended && count <= MOST_MENDS; count++) {
    const [problem] = oracle(mended.code);
    if (!problem) return mended;
    mended = mendOnce(mended, problem.line, oracle);
  }
  return null;
}
