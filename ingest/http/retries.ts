import { errorCode } from "../../db/errors.ts";

interface Answer {
  status: number;
  headers: { get(name: string): string | null };
  body: Buffer;
}

const UNREACHABLE =
  /^(?:ENOTFOUND|EAI_|ECONNREFUSED|E(?:NET|HOST)(?:UNREACH|DOWN)|ETIMEDOUT|UND_ERR_(?:CONNECT_TIMEOUT|PRX|ABORTED))|CERT|SSL|TLS|UNABLE_TO/;

/** The code of a failure to connect at all; undefined if the connection was made and then broke. */
export function connectionFault(error: unknown): string | undefined {
  const code = errorCode(error);
  if (code && UNREACHABLE.test(code)) return code;
  return error instanceof Error && error.cause ? connectionFault(error.cause) : undefined;
}

/** When GitHub's allowance, now spent, comes back. */
export function allowanceReturnsIn({ headers }: Answer): number | undefined {
  if (headers.get("x-ratelimit-remaining") !== "0") return undefined;
  return Math.max(0, Number(headers.get("x-ratelimit-reset")) * 1000 - Date.now()) || 0;
}

/** GitHub's secondary limit may be named in the body alone. It lasts at least a minute. */
export function isSecondaryLimit(answer: Answer): boolean {
  if (answer.status !== 403 && answer.status !== 429) return false;
  return /secondary rate limit|abuse detection/i.test(answer.body.toString("latin1", 0, 2000));
}

export function isRateLimit(answer: Answer): boolean {
  const isMarked = answer.headers.get("retry-after") !== null || allowanceReturnsIn(answer) !== undefined;
  return answer.status === 429 || (answer.status === 403 && isMarked) || isSecondaryLimit(answer);
}

/** How many milliseconds the server asks for, if it says. */
export function requestedWait(answer: Answer): number | undefined {
  const header = answer.headers.get("retry-after") ?? "";
  // Discourse may say it in the body alone.
  const inBody = /"wait_seconds": ?(\d+)|retry again in (\d+) second/i.exec(
    answer.body.toString("latin1", 0, 2000),
  );
  const seconds = /^\d+$/.test(header) ? header : (inBody?.[1] ?? inBody?.[2]);
  if (seconds !== undefined) return Number(seconds) * 1000;
  return Number.isNaN(Date.parse(header))
    ? allowanceReturnsIn(answer)
    : Math.max(0, Date.parse(header) - Date.now());
}
