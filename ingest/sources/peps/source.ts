import { UserError } from "../../../db/errors.ts";
import type { Source } from "../source.ts";
import { isProposal, parseProposal } from "./proposal.ts";

export const peps: Source = {
  async readRepository(folder, { memory }) {
    return (await import("./history.ts")).readClone(folder, memory);
  },
  async readBytes(start, _chunks, { path, memory }) {
    if (!/^# v[23] git bundle\n/.test(start)) return undefined;
    if (!path) throw new UserError("a git bundle can be read only from a file. Save it, and give its path.");
    return (await import("./history.ts")).readBundle(path, memory);
  },
  readText: (text) =>
    isProposal(text) ? [{ type: "proposal", proposal: parseProposal(text), origin: "file" }] : undefined,
  loadService: () => import("./service.ts"),
};
