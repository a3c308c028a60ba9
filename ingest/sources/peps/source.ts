import type { Source } from "../source.ts";
import { isProposal, parseProposal } from "./proposal.ts";

export const peps: Source = {
  async readRepository(folder, { memory }) {
    return (await import("./history.ts")).readClone(folder, memory);
  },
  readText: (text) =>
    isProposal(text) ? [{ type: "proposal", proposal: parseProposal(text), origin: "file" }] : undefined,
  loadService: () => import("./service.ts"),
};
