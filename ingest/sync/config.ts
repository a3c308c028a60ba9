import { z } from "zod";
import { parseLink } from "../../db/link-shapes.ts";
import { DEFAULT_RATE, DEFAULT_TIMEOUT_SECONDS } from "../http/client.ts";
import type { Settings } from "../sources/settings.ts";
import { SETTINGS } from "./services.ts";

export const configSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(1).default(1).describe("The format of this file."),
    typingRecord: z.boolean().default(false).describe("Also gather what sync gathers with no configuration."),
    ...Object.fromEntries(SETTINGS.map(({ name, schema }) => [name, schema])),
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

export type Config = z.output<typeof configSchema> & Settings;

/** The Python typing record. */
export const DEFAULT_CONFIG: Config = configSchema.parse(
  Object.fromEntries(SETTINGS.map(({ name, typingRecord }) => [name, typingRecord])),
);

/** What `schemas/config.schema.json` holds. */
export function configJsonSchema(): unknown {
  return z.toJSONSchema(configSchema, { io: "input" });
}
