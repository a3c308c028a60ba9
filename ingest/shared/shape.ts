import type { z } from "zod";
import { UserError } from "../../db/errors.ts";

/** Parses a value that a service wrote, and says which field is wrong if it does not fit. */
export function parseShape<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  what: string,
): z.infer<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const field = issue?.path.length ? `${issue.path.join(".")}: ` : "";
  throw new UserError(`it is not ${what} (${field}${issue?.message}). Save it again from its source.`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
