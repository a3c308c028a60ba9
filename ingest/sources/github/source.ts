import type { Source } from "../source.ts";

export const github: Source = {
  async readJson(value, { hints }) {
    const { isGitHubJson, readGitHubJson } = await import("./json.ts");
    return isGitHubJson(value) ? readGitHubJson(value, hints) : undefined;
  },
  loadService: () => import("./service.ts"),
};
