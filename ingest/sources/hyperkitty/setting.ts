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
  // With no default, since what was synced is remembered under the settings as they were parsed.
  peps: z
    .boolean()
    .optional()
    .describe("Keep the threads on the gathered PEPs, besides those that subjects keeps."),
});

export type List = z.output<typeof list>;

/** Where typing was discussed before it had a list of its own, from the year of PEP 3107. */
const OLDER_LISTS = ["python-dev@python.org", "python-ideas@python.org"].map((address) => ({
  address,
  since: "2006-01-01",
  peps: true,
  subjects: [
    "typing",
    "type hint",
    "type-hint",
    "typehint",
    "annotation",
    "type check",
    "typecheck",
    "static type",
    "mypy",
    "typeshed",
    "TypedDict",
    "TypeVar",
    "generics",
    "generic type",
    "union type",
    "type alias",
    "stub file",
    "dataclass",
    "data class",
  ],
}));

export const LISTS: Setting<List[]> = {
  name: "lists",
  schema: z.array(list).default([]).describe("Mailing lists."),
  typingRecord: [{ address: "typing-sig@python.org" }, ...OLDER_LISTS],
};
