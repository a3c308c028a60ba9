import { UserError } from "../../../db/errors.ts";

export const GITHUB_API = "https://api.github.com";

/** GitHub's usual variables go to GitHub alone. Typelore's own goes to the API that the configuration names. */
export function githubTokens(api = GITHUB_API, environment = process.env): Map<string, string> {
  const origins = {
    GH_TOKEN: GITHUB_API,
    GITHUB_TOKEN: GITHUB_API,
    TYPELORE_GITHUB_TOKEN: new URL(api).origin,
  };
  const tokens = new Map<string, string>();
  for (const [variable, origin] of Object.entries(origins)) {
    const token = environment[variable]?.trim();
    if (!token) continue;
    if (!/^[!-~]+$/.test(token))
      throw new UserError(`${variable} holds characters that no token has. Set it again.`);
    tokens.set(origin, token);
  }
  return tokens;
}
