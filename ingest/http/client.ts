import { type EnvHttpProxyAgent, fetch, type Headers } from "undici";
import { UserError } from "../../db/errors.ts";
import { readWhole } from "../files/unpack.ts";
import { LIMITS } from "../shared/limits.ts";
import { createAgent } from "./agent.ts";
import { BrokenAnswer, HostLimiting, HostUnavailable, HostUnreachable, HttpError } from "./errors.ts";
import {
  allowanceReturnsIn,
  connectionFault,
  isRateLimit,
  isSecondaryLimit,
  requestedWait,
} from "./retries.ts";
import { Turns } from "./turns.ts";

export interface Answer {
  /** After any redirects. */
  url: string;
  status: number;
  headers: Headers;
  body: Buffer;
}

export interface ClientOptions {
  /** For each host. */
  requestsPerMinute?: number;
  /** How long a server may stay silent. */
  timeoutSeconds?: number;
  /** Bearer tokens, each by the one origin that may see it. */
  tokens?: Map<string, string>;
  /** A host that wants a longer rest is left to the next run. */
  longestWaitMs?: number;
}

interface Request {
  accept?: string;
  /** Bounds the retries of failures; being told to slow down always gets the usual number. */
  attempts?: number;
  /** Sent as JSON, by POST. It must be a query, since it may be sent again. */
  query?: unknown;
}

export const DEFAULT_RATE = 120;
export const DEFAULT_TIMEOUT_SECONDS = 60;
const USER_AGENT = "Typelore (an archiver of Python's typing discussions)";
const ATTEMPTS = 5;
const MOST_REDIRECTS = 5;
const MINUTE_MS = 60_000;
/** Ends an answer that trickles in for ever. */
const TIMEOUTS_PER_ANSWER = 10;

/** Makes requests at a steady rate for each host, and tries them again when that may help. */
export class Client {
  readonly #agent: EnvHttpProxyAgent;
  readonly #intervalMs: number;
  readonly timeoutMs: number;
  readonly #tokens: Map<string, string>;
  readonly #turns: Turns;
  readonly #answered = new Set<string>();

  constructor(options: ClientOptions = {}) {
    this.#intervalMs = MINUTE_MS / (options.requestsPerMinute ?? DEFAULT_RATE);
    this.timeoutMs = 1000 * (options.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS);
    this.#turns = new Turns(this.#intervalMs, options.longestWaitMs ?? 5 * MINUTE_MS);
    this.#tokens = options.tokens ?? new Map<string, string>();
    this.#agent = createAgent(this.timeoutMs);
  }

  /** Whether the host has answered any request well, which shows that its "not found" can be believed. */
  hasAnswered(url: string): boolean {
    return this.#answered.has(new URL(url).host);
  }

  hasToken(url: string): boolean {
    return this.#tokens.has(new URL(url).origin);
  }

  async get(url: string, request: Request = {}): Promise<Answer> {
    let target = new URL(url);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const answer = await this.#retry(target, request);
      const location = answer.headers.get("location");
      if (answer.status < 300) {
        this.#answered.add(target.host);
        return answer;
      }
      if (answer.status >= 400 || !location || !URL.canParse(location, target.href)) {
        throw new HttpError(answer.status, answer.headers.get("content-type")?.includes("json") ?? false);
      }
      const next = new URL(location, target);
      if (next.protocol !== "https:" && next.protocol !== target.protocol) {
        throw new UserError(
          `it redirects to an address that is not https (${next.protocol}). Check the link.`,
        );
      }
      target = next;
    }
    throw new UserError(`it redirects more than ${MOST_REDIRECTS} times. Check the link.`);
  }

  async getJson(url: string, query?: unknown): Promise<Answer & { value: unknown }> {
    const answer = await this.get(url, { accept: "application/json", query });
    try {
      return { ...answer, value: JSON.parse(answer.body.toString()) };
    } catch {
      throw new UserError("the server's answer is not JSON. Check the address, or try again later.");
    }
  }

  async close(): Promise<void> {
    await this.#agent.destroy();
  }

  async #retry(url: URL, request: Request): Promise<Answer> {
    const { attempts = ATTEMPTS } = request;
    for (let attempt = 1; ; attempt++) {
      await this.#turns.take(url.host);
      const backOff = this.#intervalMs * 2 ** attempt;
      let answer: Answer;
      try {
        answer = await this.#send(url, request);
      } catch (error) {
        if (error instanceof UserError) throw error;
        const fault = connectionFault(error);
        // Waiting for a connection is too slow to do twice, unless the host has been there.
        const isAbsent = attempt > 1 || (fault?.includes("TIMEOUT") && !this.#answered.has(url.host));
        if (fault && isAbsent) throw this.#turns.giveUp(new HostUnreachable(url.host, fault));
        if (!fault && attempt >= attempts)
          throw new BrokenAnswer("the answer broke off or timed out. Try again later.");
        this.#turns.rest(url.host, backOff);
        continue;
      }
      // GitHub locks out an address that goes on sending a bad token.
      if (answer.status === 401 && this.hasToken(url.href)) {
        throw this.#turns.giveUp(
          new HostUnavailable(url.host, `${url.host} refuses the token (401). Check the token, or unset it.`),
        );
      }
      if (isSecondaryLimit(answer) && requestedWait(answer) === undefined) {
        throw this.#turns.giveUp(new HostLimiting(url.host, MINUTE_MS));
      }
      const isLimited = isRateLimit(answer);
      const isRetried = isLimited || (answer.status >= 500 && attempt < attempts);
      // With no word from the server, the rests add up to more than the minute that limits are counted in.
      const usualWait = isLimited ? 5 * backOff : backOff;
      this.#turns.rest(
        url.host,
        isRetried ? (requestedWait(answer) ?? usualWait) : (allowanceReturnsIn(answer) ?? 0),
      );
      if (isLimited && attempt >= ATTEMPTS) throw this.#turns.giveUp(new HostLimiting(url.host, 0));
      if (!isRetried) return answer;
    }
  }

  async #send(url: URL, { accept = "*/*", query }: Request): Promise<Answer> {
    const token = this.#tokens.get(url.origin);
    const response = await fetch(url, {
      method: query ? "POST" : "GET",
      body: query ? JSON.stringify(query) : undefined,
      headers: {
        accept,
        "user-agent": USER_AGENT,
        ...(query ? { "content-type": "application/json" } : {}),
        ...(token && { authorization: `Bearer ${token}` }),
      },
      dispatcher: this.#agent,
      redirect: "manual",
      signal: AbortSignal.timeout(Math.ceil(this.timeoutMs * TIMEOUTS_PER_ANSWER)),
    });
    const body = response.body ? await readWhole(response.body, LIMITS.downloadBytes) : Buffer.alloc(0);
    return { url: url.href, status: response.status, headers: response.headers, body };
  }
}
