import { z } from "zod";
import { locateRepository, repository, type Setting } from "../settings.ts";

const proposals = z.strictObject({
  repository: repository("https://github.com/python/peps.git", "the PEPs"),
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

export type Wanted = z.output<typeof proposals>;

export const PROPOSALS: Setting<Wanted | undefined> = {
  name: "proposals",
  schema: proposals.optional().describe("PEPs, with their history."),
  // These five bear on typing, but their Topic headers do not say so.
  typingRecord: { topics: ["Typing"], numbers: [557, 645, 661, 712, 3107] },
  locate: locateRepository,
};
