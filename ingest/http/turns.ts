import { setTimeout as sleep } from "node:timers/promises";
import { HostLimiting, type HostUnavailable } from "./errors.ts";

/** When each host may be asked next, if at all. */
export class Turns {
  readonly #intervalMs: number;
  readonly #longestWaitMs: number;
  readonly #next = new Map<string, number>();
  readonly #outages = new Map<string, HostUnavailable>();

  constructor(intervalMs: number, longestWaitMs: number) {
    this.#intervalMs = intervalMs;
    this.#longestWaitMs = longestWaitMs;
  }

  async take(host: string): Promise<void> {
    const outage = this.#outages.get(host);
    if (outage) throw outage;
    const wait = Math.max(0, (this.#next.get(host) ?? 0) - performance.now());
    if (wait > this.#longestWaitMs) throw this.giveUp(new HostLimiting(host, wait));
    this.rest(host, wait + this.#intervalMs);
    if (wait > 0) await sleep(Math.ceil(wait));
  }

  rest(host: string, milliseconds: number): void {
    this.#next.set(host, Math.max(this.#next.get(host) ?? 0, performance.now() + milliseconds));
  }

  giveUp(outage: HostUnavailable): HostUnavailable {
    this.#outages.set(outage.host, outage);
    return outage;
  }
}
