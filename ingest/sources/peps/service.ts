import type { Service } from "../service.ts";
import { settingOf } from "../settings.ts";
import { PROPOSALS } from "./setting.ts";
import { isWanted, syncProposals } from "./sync-proposals.ts";

export const service: Service = {
  setting: PROPOSALS,
  feeds(context) {
    const wanted = settingOf(context.settings, PROPOSALS);
    return wanted
      ? [
          {
            name: "The PEPs",
            address: wanted.repository,
            isRepository: true,
            items: () => syncProposals(context, wanted),
          },
        ]
      : [];
  },
  chooseProposals(stored, { settings, focus }) {
    const wanted = settingOf(settings, PROPOSALS);
    const proposals = stored.filter((proposal) => wanted && isWanted(proposal, wanted, focus));
    return { proposals, cited: wanted?.cited ?? false };
  },
};
