import { z } from "zod";
import { baseUrl, type Setting, subjects } from "../settings.ts";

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

export const FORUMS: Setting<z.output<typeof forum>[]> = {
  name: "forums",
  schema: z.array(forum).default([]).describe("Forums."),
  typingRecord: [{ url: "https://discuss.python.org", categories: ["typing/32"] }],
};
