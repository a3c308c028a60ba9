import { groupBy } from "../../db/model/groups.ts";
import type { Idea } from "../../db/model/history.ts";
import type { Descent, Lineage } from "../../db/model/lineage.ts";
import type { Proposal } from "../../db/model/records.ts";
import { once, onceEach } from "../base/once.ts";
import { proposalName } from "../base/proposal-name.ts";
import { sectionQuoter } from "../history/lineage/evidence.ts";
import { LABELLED_PEPS, LABELS } from "../history/lineage/labelled.ts";
import { likenessFinder } from "../history/lineage/suggest.ts";
import { pepId } from "../history/links/pep-numbers.ts";
import type { Context } from "./context.ts";

const STRONGEST_FIRST = ["adopted", "proposed-again", "related"];
const NO_EVIDENCE = { section: null, evidence: null };

const isLabelled = ({ number, invented }: Proposal): boolean =>
  !invented && LABELLED_PEPS.includes(number ?? 0);

export function readLineage(
  { records, edits }: Context,
  ideas: () => Map<string, Idea>,
  warn: (line: string) => void,
): Lineage {
  const quoter = onceEach((id) => sectionQuoter(records.proposal(id)?.body ?? ""));

  function labelled(): Descent[] {
    return LABELS.flatMap(({ idea: ideaId, feature, later: labels }) =>
      labels.flatMap(([relation, pep, anchor, paragraph]): Descent[] => {
        const own = records.proposal(pepId(Number(/\d+/.exec(ideaId))));
        const later = records.proposal(pepId(pep));
        if (!own || !later || !isLabelled(own) || !isLabelled(later)) return [];
        const hasIdea = ideas().has(ideaId);
        const shown = hasIdea && quoter(later.id)(anchor, paragraph);
        if (shown) return [{ ideaId, proposalId: later.id, relation, origin: "labelled", feature, ...shown }];
        const gone = hasIdea
          ? `${proposalName(later)} has no section "${anchor}"`
          : `${proposalName(own)} has no such idea`;
        if (!edits.lineage.some((edit) => edit.ideaId === ideaId && edit.proposalId === later.id))
          warn(
            `the line from ${ideaId} to ${proposalName(later)} is left out: the stored ${gone}. Ingest its latest text, or add the line in the curation file.`,
          );
        return [];
      }),
    );
  }

  function suggested(): Descent[] {
    const proposals = records.proposals();
    if (proposals.every(isLabelled)) return [];
    const findLike = likenessFinder(proposals, [...ideas().values()]);
    return [...ideas().values()].flatMap((idea) => {
      const own = records.proposal(idea.proposalId ?? "");
      if (!own) return [];
      const isWanted = (later: Proposal): boolean =>
        later.invented === own.invented && !(isLabelled(own) && isLabelled(later));
      return findLike(idea, own, isWanted).map(({ id }): Descent => ({
        ideaId: idea.id,
        proposalId: id,
        relation: "related",
        origin: "suggested",
        ...NO_EVIDENCE,
      }));
    });
  }

  /** Only a proposal that was accepted has adopted anything. */
  function withinStatus(descent: Descent): Descent {
    const isAccepted = /^(?:accepted|final)$/i.test(records.proposal(descent.proposalId)?.status ?? "");
    return descent.relation === "adopted" && !isAccepted
      ? { ...descent, relation: "proposed-again" }
      : descent;
  }

  const all = once(() => {
    const keyOf = ({ ideaId, proposalId }: Pick<Descent, "ideaId" | "proposalId">): string =>
      `${ideaId} ${proposalId}`;
    const descents = new Map([...suggested(), ...labelled()].map((descent) => [keyOf(descent), descent]));
    for (const edit of edits.lineage) {
      if (edit.descent && ideas().has(edit.ideaId)) descents.set(keyOf(edit), edit.descent);
      else descents.delete(keyOf(edit));
    }
    const rank = ({ relation }: Descent): number => STRONGEST_FIRST.indexOf(relation);
    return [...descents.values()].map(withinStatus).sort((a, b) => rank(a) - rank(b));
  });
  const byIdea = once(() => groupBy(all(), ({ ideaId }) => ideaId));
  const byProposal = once(() => groupBy(all(), ({ proposalId }) => proposalId));
  return { later: (id) => byIdea().get(id) ?? [], earlier: (id) => byProposal().get(id) ?? [] };
}
