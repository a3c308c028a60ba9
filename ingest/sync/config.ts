import { z } from "zod";
import { parseLink } from "../../db/link-shapes.ts";
import { GITHUB_API } from "../sources/github/tokens.ts";
import { DEFAULT_RATE, DEFAULT_TIMEOUT_SECONDS } from "../http/client.ts";

const PYTHON_ARCHIVES = "https://mail.python.org/archives";

const baseUrl = z
  .url({ protocol: /^https?$/, abort: true, error: "expected an address that starts with https://" })
  .refine((url) => !/^[^/]*\/\/[^/]*@|[?#]/.test(url), "expected an address with no password, ? or #")
  .overwrite((url) => new URL(url).href.replace(/\/+$/, ""));

const subjects = z
  .array(z.string().min(1))
  .default([])
  .describe("Keep only the threads whose subjects contain one of these, in any case.");

const list = z.strictObject({
  address: z
    .string()
    .regex(/^[\w.+-]+@[\w.-]+$/, "expected a list's address, such as typing-sig@python.org")
    .toLowerCase()
    .describe("The list's address."),
  url: baseUrl.default(PYTHON_ARCHIVES).describe("The root of its HyperKitty."),
  since: z.iso.date("expected a day, as YYYY-MM-DD").optional().describe("The first day wanted."),
  subjects,
});

const forum = z.strictObject({
  url: baseUrl.describe("The root of a Discourse forum."),
  categories: z
    .array(
      z.union(
        [z.int().positive(), z.string().regex(/^(?:[\w-]+\/)*\d+$/)],
        "expected a category, such as typing/32",
      ),
    )
    .default([])
    .describe("The categories to follow, as in their addresses: typing/32."),
  subjects,
});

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

const proposals = z.strictObject({
  repository: z
    .string()
    .min(1)
    .refine((url) => !/^https?:\/\/[^/]*@/.test(url), "expected an address with no password")
    .default("https://github.com/python/peps.git")
    .describe("The git repository of the PEPs: an address, or a path from this file."),
  topics: z
    .array(z.string().min(1))
    .default([])
    .describe("Take the PEPs whose Topic header has one of these."),
  numbers: z
    .array(z.int().nonnegative())
    .default([])
    .describe("Take these PEPs too. With no topics or numbers, all are taken."),
  cited: z
    .boolean()
    .default(true)
    .describe("Fetch the threads that they link to, on the services named in this file."),
});

export const configSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(1).default(1).describe("The format of this file."),
    typingRecord: z.boolean().default(false).describe("Also gather what sync gathers with no configuration."),
    lists: z.array(list).default([]).describe("Mailing lists."),
    forums: z.array(forum).default([]).describe("Forums."),
    github: github.optional().describe("GitHub, or a server of its kind."),
    proposals: proposals.optional().describe("PEPs, with their history."),
    threads: z
      .array(
        z.string().refine((url) => parseLink(url) !== null, "expected a link to a thread, topic or issue"),
      )
      .default([])
      .describe("Links to single threads, topics and issues to keep up to date."),
    requestsPerMinute: z.number().min(1).default(DEFAULT_RATE).describe("The pace, for each host."),
    timeoutSeconds: z
      .number()
      .positive()
      .max(3600)
      .default(DEFAULT_TIMEOUT_SECONDS)
      .describe("How long a server may stay silent."),
  })
  .meta({ title: "Typelore configuration" });

export type Config = z.output<typeof configSchema>;

/** The Python typing record. */
export const DEFAULT_CONFIG: Config = configSchema.parse({
  lists: [{ address: "typing-sig@python.org" }],
  forums: [{ url: "https://discuss.python.org", categories: ["typing/32"] }],
  github: {},
  proposals: { topics: ["Typing"] },
});

/** What `schemas/config.schema.json` holds. */
export function configJsonSchema(): unknown {
  return z.toJSONSchema(configSchema, { io: "input" });
}
