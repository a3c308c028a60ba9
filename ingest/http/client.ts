import { setTimeout as sleep } from "node:timers/promises";
import { EnvHttpProxyAgent, fetch, type Headers } from "undici";
import { UserError } from "../../db/errors.ts";
import { readWhole } from "../files/unpack.ts";
import { LIMITS } from "../shared/limits.ts";
import { BrokenAnswer, HostUnavailable, HttpError } from "./errors.ts";
import { allowanceReturnsIn, connectionFault, isRateLimit, requestedWait } from "./retries.ts";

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
}

export const DEFAULT_RATE = 120;
export const DEFAULT_TIMEOUT_SECONDS = 60;
const USER_AGENT = "Typelore (an archiver of Python's typing discussions)";
const ATTEMPTS = 5;
const MOST_REDIRECTS = 5;
/** A longer rest is left to the next run. */
const LONGEST_WAIT_MS = 5 * 60_000;
/** Ends an answer that trickles in for ever. */
const TIMEOUTS_PER_ANSWER = 10;

/** Makes GET requests one at a time, at a steady rate for each host, through the environment's proxy. */
export class Client {
  readonly #agent: EnvHttpProxyAgent;
  readonly #intervalMs: number;
  readonly #timeoutMs: number;
  readonly #tokens: Map<string, string>;
  readonly #nextTurns = new Map<string, number>();
  readonly #outages = new Map<string, HostUnavailable>();
  readonly #answered = new Set<string>();

  constructor(options: ClientOptions = {}) {
    this.#intervalMs = 60_000 / (options.requestsPerMinute ?? DEFAULT_RATE);
    this.#timeoutMs = 1000 * (options.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS);
    this.#tokens = options.tokens ?? new Map<string, string>();
    this.#agent = proxyAgent(this.#timeoutMs);
  }

  /** Whether the host has answered any request well, which shows that its "not found" can be believed. */
  hasAnswered(url: string): boolean {
    return this.#answered.has(new URL(url).host);
  }

  /** `attempts` bounds the retries of failures; being told to slow down always gets the usual number. */
  async get(url: string, { accept = "*/*", attempts = ATTEMPTS } = {}): Promise<Answer> {
    let target = new URL(url);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const answer = await this.#retry(target, accept, attempts);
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

  async getJson(url: string): Promise<Answer & { value: unknown }> {
    const answer = await this.get(url, { accept: "application/json" });
    try {
      return { ...answer, value: JSON.parse(answer.body.toString()) };
    } catch {
      throw new UserError("the server's answer is not JSON. Check the address, or try again later.");
    }
  }

  async close(): Promise<void> {
    await this.#agent.destroy();
  }

  async #retry(url: URL, accept: string, attempts: number): Promise<Answer> {
    for (let attempt = 1; ; attempt++) {
      await this.#awaitTurn(url.host);
      const backOff = this.#intervalMs * 2 ** attempt;
      let answer: Answer;
      try {
        answer = await this.#send(url, accept);
      } catch (error) {
        if (error instanceof UserError) throw error;
        const fault = connectionFault(error);
        if (fault && attempt > 1) throw this.#giveUp(new HostUnavailable(url.host, fault));
        if (!fault && attempt >= attempts)
          throw new BrokenAnswer("the answer broke off or timed out. Try again later.");
        this.#rest(url.host, backOff);
        continue;
      }
      const isLimited = isRateLimit(answer);
      const isRetried = isLimited || (answer.status >= 500 && attempt < attempts);
      // With no word from the server, the rests add up to more than the minute that limits are counted in.
      const usualWait = isLimited ? 5 * backOff : backOff;
      this.#rest(
        url.host,
        isRetried ? (requestedWait(answer) ?? usualWait) : (allowanceReturnsIn(answer) ?? 0),
      );
      if (isLimited && attempt >= ATTEMPTS) throw this.#giveUp(tooManyRequests(url.host, 0));
      if (!isRetried) return answer;
    }
  }

  async #send(url: URL, accept: string): Promise<Answer> {
    const token = this.#tokens.get(url.origin);
    const response = await fetch(url, {
      headers: { accept, "user-agent": USER_AGENT, ...(token && { authorization: `Bearer ${token}` }) },
      dispatcher: this.#agent,
      redirect: "manual",
      signal: AbortSignal.timeout(Math.ceil(this.#timeoutMs * TIMEOUTS_PER_ANSWER)),
    });
    const body = response.body ? await readWhole(response.body, LIMITS.downloadBytes) : Buffer.alloc(0);
    return { url: url.href, status: response.status, headers: response.headers, body };
  }

  async #awaitTurn(host: string): Promise<void> {
    const outage = this.#outages.get(host);
    if (outage) throw outage;
    const wait = (this.#nextTurns.get(host) ?? 0) - performance.now();
    if (wait > LONGEST_WAIT_MS) throw this.#giveUp(tooManyRequests(host, wait));
    if (wait > 0) await sleep(Math.ceil(wait));
    this.#rest(host, this.#intervalMs);
  }

  #rest(host: string, milliseconds: number): void {
    this.#nextTurns.set(host, Math.max(this.#nextTurns.get(host) ?? 0, performance.now() + milliseconds));
  }

  #giveUp(outage: HostUnavailable): HostUnavailable {
    this.#outages.set(outage.host, outage);
    return outage;
  }
}

function proxyAgent(timeoutMs: number): EnvHttpProxyAgent {
  try {
    const timeout = Math.ceil(timeoutMs);
    // Many proxies allow tunnels only for https.
    return new EnvHttpProxyAgent({ headersTimeout: timeout, bodyTimeout: timeout, proxyTunnel: false });
  } catch {
    // The cause would print the proxy's password.
    throw new UserError("HTTPS_PROXY or HTTP_PROXY is not an address. Write it as http://HOST:PORT.");
  }
}

function tooManyRequests(host: string, waitMs: number): HostUnavailable {
  const when = waitMs > 0 ? `in ${Math.ceil(waitMs / 60_000)} minutes` : "later";
  const token = host === "api.github.com" ? " With GITHUB_TOKEN set, it allows far more." : "";
  return new HostUnavailable(
    host,
    null,
    `${host} wants no more requests for now. Run this again ${when}.${token}`,
  );
}
