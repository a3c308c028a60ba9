import { proposalId } from "../../../db/ids.ts";
import type { Proposal } from "../../../db/model/records.ts";
import { parseDate } from "../../shared/dates.ts";
import { cleanName } from "../../shared/names.ts";

/** The number that the PEP editors ask authors to use until they assign one. */
const PLACEHOLDER_NUMBER = 9999;

/** The headers that open a PEP, unfolded, by their names as written. */
function readHeaders(text: string): Record<string, string> {
  const fields: [string, string][] = [];
  for (const line of text.slice(0, 20_000).trimStart().split("\n")) {
    const last = fields.at(-1);
    const [field, name] = /^([A-Za-z][\w-]*):(?=\s|$)/.exec(line) ?? [];
    if (field && name) fields.push([name, line.slice(field.length).trim()]);
    else if (last && /^\s+\S/.test(line)) last[1] = `${last[1]} ${line.trim()}`.trim();
    else break;
  }
  return Object.fromEntries(fields);
}

function headerLookup(headers: Record<string, string>): (name: string) => string | undefined {
  return (name) => Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
}

/** A draft may have no PEP header yet, but a mail has no Title. */
export function isProposal(text: string): boolean {
  const header = headerLookup(readHeaders(text));
  return (
    header("title") !== undefined && (header("pep") ?? header("status") ?? header("author")) !== undefined
  );
}

/** Authors come as `Name <address>`, as `address (Name)` in early PEPs, or as a name alone. */
function readAuthors(header: string): string[] {
  return header
    .split(/,(?! *(?:Jr|Sr)\b)|(?<=>) +(?:and )?/)
    .map((author) => cleanName(/^ *\S+(?:@| at )\S+ \((.*)\) *$/.exec(author)?.[1] ?? author.split("<")[0]))
    .filter((name) => name !== null);
}

export function parseProposal(body: string): Proposal {
  const headers = readHeaders(body);
  const header = headerLookup(headers);
  const written = /^\d{1,4}$/.test(header("pep") ?? "") ? Number(header("pep")) : PLACEHOLDER_NUMBER;
  const number = written === PLACEHOLDER_NUMBER ? null : written;
  const title = (header("title") ?? "").replace(/``|\\(?=\W)/g, "") || "Untitled";
  const id = proposalId(number, title);
  const invented = header("invented")?.toLowerCase() === "yes";
  return {
    id,
    number,
    title,
    status: header("status") || "Draft",
    authors: readAuthors(header("author") ?? header("authors") ?? ""),
    created: parseDate(header("created"))?.slice(0, 10) ?? null,
    url: number === null || invented ? null : `https://peps.python.org/${id}/`,
    headers,
    body,
    invented,
  };
}
