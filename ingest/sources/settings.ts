import { resolve } from "node:path";
import { z } from "zod";

/** A configuration's settings, by name. */
export type Settings = Record<string, unknown>;

/** A source's piece of the configuration. */
export interface Setting<Value = unknown> {
  name: string;
  schema: z.ZodType<Value>;
  /** What the Python typing record has here, as one would write it in a file. */
  typingRecord: unknown;
  /** Makes its paths relative to the folder of the configuration file. */
  locate?(value: NonNullable<Value>, folder: string): Value;
}

export function settingOf<Value>(settings: Settings, { name, schema }: Setting<Value>): Value {
  return (settings[name] as Value | undefined) ?? schema.parse(undefined);
}

export const baseUrl = z
  .url({ protocol: /^https?$/, abort: true, error: "expected an address that starts with https://" })
  .refine((url) => !/^[^/]*\/\/[^/]*@|[?#]/.test(url), "expected an address with no password, ? or #")
  .overwrite((url) => new URL(url).href.replace(/\/+$/, ""));

export const subjects = z
  .array(z.string().min(1))
  .default([])
  .describe("Keep only the threads whose subjects contain one of these, in any case.");

export function repository(address: string, content: string): z.ZodDefault<z.ZodString> {
  return z
    .string()
    .min(1)
    .refine((url) => !/^https?:\/\/[^/]*@/.test(url), "expected an address with no password")
    .default(address)
    .describe(`The git repository of ${content}: an address, or a path from this file.`);
}

export function locateRepository<Value extends { repository: string }>(wanted: Value, folder: string): Value {
  // `git@host:path` is an address too.
  const isAddress = /^[\w+.@-]{2,}:/.test(wanted.repository);
  return isAddress ? wanted : { ...wanted, repository: resolve(folder, wanted.repository) };
}
