import type { Source } from "../source.ts";

export const github: Source = {
  async readJson(value, { hints }) {
    if (!(await import("./entries.ts")).isGitHubJson(value)) return undefined;
    return (await import("./json.ts")).readGitHubJson(value, hints);
  },
  loadService: () => import("./service.ts"),
};
