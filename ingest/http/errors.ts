import { UserError } from "../../db/errors.ts";

/** The server answered, and not with what was asked for. */
export class HttpError extends UserError {
  readonly status: number;
  /** The service itself gave the answer, rather than a firewall or a proxy before it. */
  readonly isJson: boolean;

  constructor(status: number, isJson: boolean) {
    const advice = status < 500 ? "Check that it exists and is public." : "Try again later.";
    super(`the server answered ${status}. ${advice}`);
    this.status = status;
    this.isJson = isJson;
  }

  /** Any other status, 401 and 403 too, says nothing certain of what was asked for. */
  get isGone(): boolean {
    return this.status === 404 || this.status === 410;
  }
}

/** An answer that broke off or never came. A smaller request may do better. */
export class BrokenAnswer extends UserError {}

/** What the service gives only for a token, when there is none. That is no failure of the run. */
export class TokenNeeded extends UserError {}

/** Nothing more is asked of this host in this run. */
export class HostUnavailable extends UserError {
  readonly host: string;

  constructor(host: string, message: string) {
    super(message);
    this.host = host;
  }
}

export class HostUnreachable extends HostUnavailable {
  /** The network's fault, as a code such as `ENOTFOUND`. */
  readonly fault: string;

  constructor(host: string, fault: string) {
    super(host, describeOutage([host], fault));
    this.fault = fault;
  }
}

export class HostLimiting extends HostUnavailable {
  constructor(host: string, waitMs: number) {
    const minutes = Math.ceil(waitMs / 60_000);
    const when = minutes > 1 ? `in ${minutes} minutes` : minutes === 1 ? "in a minute" : "later";
    super(host, `${host} wants no more requests for now. Run this again ${when}.`);
  }
}

export function describeOutage(hosts: string[], fault: string): string {
  return `${hosts.join(", ")} cannot be reached (${fault}). Check the network or the proxy, and run this again.`;
}
