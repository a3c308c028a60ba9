import { z } from "zod";
import { baseUrl, type Setting, subjects } from "../settings.ts";

const PYTHON_ARCHIVES = "https://mail.python.org/archives";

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

export type List = z.output<typeof list>;

export const LISTS: Setting<List[]> = {
  name: "lists",
  schema: z.array(list).default([]).describe("Mailing lists."),
  typingRecord: [{ address: "typing-sig@python.org" }],
};
