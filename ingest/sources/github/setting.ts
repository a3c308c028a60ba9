import { z } from "zod";
import { baseUrl, type Setting, subjects } from "../settings.ts";
import { GITHUB_API } from "./tokens.ts";

const repository = z.strictObject({
  name: z
    .string()
    .regex(/^[\w.-]+\/[\w.-]+$/, "expected OWNER/NAME")
    .describe("OWNER/NAME."),
  labels: z
    .array(z.string().min(1))
    .default([])
    .describe("Keep only the issues that have all of these labels."),
  subjects,
  discussions: z.boolean().optional().describe("Follow its discussions too, which needs a token."),
});

const github = z
  .strictObject({
    url: baseUrl.default("https://github.com").describe("Where its pages are."),
    api: baseUrl.optional().describe("The root of its REST API, if that is not the usual one."),
    repositories: z.array(repository).default([]).describe("The repositories whose issues to follow."),
  })
  .transform((settings) => ({
    ...settings,
    api: settings.api ?? (settings.url === "https://github.com" ? GITHUB_API : `${settings.url}/api/v3`),
  }));

export const GITHUB: Setting<z.output<typeof github> | undefined> = {
  name: "github",
  schema: github.optional().describe("GitHub, or a server of its kind."),
  typingRecord: { repositories: [{ name: "python/typing", discussions: true }] },
};
