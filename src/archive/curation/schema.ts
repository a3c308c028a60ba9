import type { z as Zod, ZodType } from "zod";
import { type Curation, CURATION_VERSION } from "./entries.ts";
import { lineageSchema } from "./lineage.ts";

/** Takes zod as an argument so that a command with no curation file need not load it. */
export function curationSchema(z: typeof Zod): ZodType<Curation> {
  const text = (description: string) => z.string().trim().min(1).describe(description);
  const id = z
    .string()
    .max(100)
    .regex(/^[a-z0-9]+(?:-+[a-z0-9]+)*$/, "use only lower-case letters, digits and hyphens")
    .describe("Becomes part of its page's address.");
  const oneQuery = text("A query, as for typelore search.");
  const query = z.union([oneQuery, z.array(oneQuery).min(1)], {
    error: "give a query in quotes, or a list of them",
  });
  // A key with nothing under it yet is null in YAML.
  const section = <Entry extends ZodType>(entry: Entry, description: string) =>
    z
      .array(entry)
      .nullish()
      .transform((entries) => entries ?? [])
      .describe(description);
  const point = text("A point's id: what follows # in its link.");
  const end = text("The id or permalink of a message or thread, or the id of a proposal or idea.");

  return z.strictObject({
    version: z.literal(CURATION_VERSION, `write "version: ${CURATION_VERSION}"`),
    stances: section(
      z.strictObject({
        passage: text("The passage's id."),
        stance: z.enum(["for", "against", "question", "neutral"]),
        about: text("The id of the idea or proposal that the stance is toward.").optional(),
        quote: text("Some of its words, for whoever reads this file.").optional(),
      }),
      "Stances that a person has confirmed or corrected.",
    ),
    links: section(
      z.strictObject({
        action: z.enum(["add", "remove"]),
        from: end,
        to: end,
        reason: text("Shown beside an added link.").optional(),
      }),
      "Links to add or remove.",
    ),
    ideas: section(
      z.strictObject({
        id,
        title: text("May hold code in single backticks."),
        query,
        proposal: text("The id of the proposal that it belongs to.").optional(),
        fate: z.enum(["rejected", "open", "no-proposal"]).optional(),
      }),
      "Ideas defined by a query.",
    ),
    topics: section(
      z.strictObject({
        id,
        title: text("Needed for a new topic.").optional(),
        summary: text("One sentence.").optional(),
        proposals: z.array(text("A proposal's id.")).optional(),
        query: query.optional(),
      }),
      "New topics, and additions to the built-in ones.",
    ),
    points: section(
      z.discriminatedUnion(
        "action",
        [
          z.strictObject({
            action: z.literal("rename"),
            point,
            title: text("May hold code in single backticks."),
          }),
          z.strictObject({ action: z.literal("merge"), point, into: point }),
          z.strictObject({ action: z.literal("hide"), point }),
          z.strictObject({ action: z.literal("move"), passage: text("The passage's id."), into: point }),
        ],
        { error: "give rename, merge, hide or move" },
      ),
      "Points to rename, merge or hide, and passages to move into one.",
    ),
    authors: section(
      z.strictObject({
        merge: z.array(text("An author's id. The first is kept.")).min(1),
        name: text("The name to show.").optional(),
      }),
      "Authors who are one person.",
    ),
    notes: section(
      z.strictObject({
        about: text("The id of a message, thread, proposal, idea, passage or example, or a permalink."),
        text: text("Plain text."),
      }),
      "Notes to show beside things.",
    ),
    hidden: section(
      z.strictObject({
        message: text("A message's id or permalink."),
        reason: text("Never published.").optional(),
      }),
      "Messages to keep out of everything published.",
    ),
    lineage: section(lineageSchema(z), "Later proposals to add to an idea, or to remove from it."),
  });
}
