import type { Service } from "../service.ts";
import { settingOf } from "../settings.ts";
import { PROPOSALS } from "./setting.ts";
import { isWanted, syncProposals } from "./sync-proposals.ts";

export const service: Service = {
  setting: PROPOSALS,
  feeds(context) {
    const wanted = settingOf(context.settings, PROPOSALS);
    return wanted ? [{ address: wanted.repository, items: syncProposals(context, wanted) }] : [];
  },
  citing(proposals, settings) {
    const wanted = settingOf(settings, PROPOSALS);
    return wanted?.cited ? proposals.filter((proposal) => isWanted(proposal, wanted)) : [];
  },
};
