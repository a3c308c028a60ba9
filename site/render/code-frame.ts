import type { Example, Result } from "../../db/model/results.ts";
import type { Claim } from "../../db/model/snippets.ts";
import { creditClaim, isAbout, standingsOf, whatIsClaimed } from "../../src/check/claim-standings.ts";
import { listCheckers } from "../../src/check/names.ts";
import { highlightLines } from "./highlight.ts";
import { escapeHtml } from "./html.ts";
import { type Badge, OUTCOMES, WISH_OUTCOMES } from "./names.ts";
import type { Standing } from "../../src/check/compare.ts";

const STANDINGS: Record<Standing, Badge> = {
  ...OUTCOMES,
  changed: { mark: "↻", label: "held when posted", tone: "warn" },
  proposed: { mark: "◇", label: "under this proposal", tone: "info" },
};

export function standingBadge({ wish }: Claim, standing: Standing): Badge {
  return (wish ? { ...STANDINGS, ...WISH_OUTCOMES } : STANDINGS)[standing];
}

function badgeHtml({ mark, label, tone }: Badge): string {
  return `<span class="badge ${tone}"><b aria-hidden="true">${mark}</b>${escapeHtml(label)}</span>`;
}

function claimBadges(example: Example, index: number, judges: Result[]): Badge[] {
  const claim = example.claims[index] as Claim;
  if (claim.expects === "value") return [{ mark: "▷", label: "run-time claim", tone: "plain" }];
  const standings = standingsOf(example, index, judges);
  return standings.map(([standing, results]) => {
    const badge = standingBadge(claim, standing);
    const names = listCheckers(results);
    const isOfSome = standing !== "unknown" && results.length < judges.length;
    const whose =
      standing === "changed"
        ? `; ${names} ${results.length > 1 ? "have" : "has"} changed`
        : isOfSome && standing !== "proposed"
          ? ` with ${names}`
          : "";
    return { ...badge, label: `${claim.wish ? "wish" : "claim"} ${badge.label}${whose}` };
  });
}

/** A few lines for a list. They are numbered if one of them is spoken of. */
export function previewHtml(code: string, start: number, spokenOf?: number): string {
  const lines = highlightLines(code).map((html, at) => {
    const number = String(start + at).padStart(3);
    return spokenOf
      ? `${start + at === spokenOf ? `<b>${number} ▸</b>` : `<i>${number}  </i>`} ${html}`
      : html;
  });
  return `<pre class="listing preview"><code>${lines.join("\n")}</code></pre>`;
}

function remarkHtml(kind: string, text: string, rule?: string | null): string {
  return `<p class="remark ${kind}"><b>${kind}</b> ${escapeHtml(text)}${rule ? `<small> ${escapeHtml(rule)}</small>` : ""}</p>`;
}

/**
 * An example's code with what `result` said under each line. Claims are shown as they stand with all of today's
 * checkers, or, if `alone`, only those about that result's checker, as they stand with it.
 */
export function codeFrameHtml(example: Example, result: Result | undefined, alone = false): string {
  const code = example.code.trimEnd();
  const judges = example.results.filter((other) => (alone ? other === result : other.era === "now"));
  const claims = [...example.claims.entries()].filter(
    ([, claim]) => !alone || judges.some((judge) => isAbout(claim, judge)),
  );
  const lines = highlightLines(code).map((html, at) => {
    const isHere = ({ line }: { line: number }) => line === at + 1;
    const diagnostics = result?.diagnostics.filter(isHere) ?? [];
    const own = claims.filter(([, claim]) => isHere(claim));
    const badges = new Set(own.flatMap(([index]) => claimBadges(example, index, judges)).map(badgeHtml));
    const credits = own.map(([, claim]) => {
      const credit = alone ? "" : creditClaim(claim, code);
      const isWorthALine = credit !== "" && credit !== "under this proposal";
      return isWorthALine
        ? remarkHtml(
            claim.wish ? "wish" : "claim",
            `${claim.wish ? "for" : "of"} ${whatIsClaimed(claim)}, ${credit}`,
          )
        : "";
    });
    const faulted = diagnostics.some(({ severity }) => severity === "error") ? " faulted" : "";
    return [
      `<div class="line${faulted}"><code>${html}</code>${[...badges].join("")}</div>`,
      ...diagnostics.map(({ severity, message, rule }) => remarkHtml(severity, message, rule)),
      ...(result?.reveals.filter(isHere) ?? []).map(({ expression, type }) =>
        remarkHtml("type", `${expression}: ${type}`),
      ),
      ...credits,
    ].join("");
  });
  return `<div class="frame">${lines.join("")}</div>`;
}
