import { z } from "zod";
import { locateRepository, repository, type Setting } from "../settings.ts";

const specification = z.strictObject({
  repository: repository("https://github.com/python/typing.git", "the typing specification"),
  chapters: z
    .array(z.string().min(1))
    .default([])
    .describe("Take only these chapters, by their files' names without .rst. With none, all are taken."),
});

export type Wanted = z.output<typeof specification>;

export const SPECIFICATION: Setting<Wanted | undefined> = {
  name: "specification",
  schema: specification.optional().describe("The typing specification, with its history."),
  typingRecord: {},
  locate: locateRepository,
};
