import { UserError } from "../../db/errors.ts";

/** The server answered, and not with what was asked for. */
export class HttpError extends UserError {
  readonly status: number;
  /** The service itself gave the answer, rather than a firewall or a proxy before it. */
  readonly isJson: boolean;

  constructor(status: number, isJson: boolean) {
    const advice =
      status === 401
        ? "Check the token."
        : status < 500
          ? "Check that it exists and is public."
          : "Try again later.";
    super(`the server answered ${status}. ${advice}`);
    this.status = status;
    this.isJson = isJson;
  }

  /** Deleted, or made private. */
  get isGone(): boolean {
    return this.status === 404 || this.status === 410 || (this.status === 403 && this.isJson);
  }
}

/** An answer that broke off or never came. A smaller request may do better. */
export class BrokenAnswer extends UserError {}

/** A host that cannot be reached or wants a long rest. Nothing more is asked of it in this run. */
export class HostUnavailable extends UserError {
  readonly host: string;
  /** The network's fault, as a code such as `ENOTFOUND`; null when the host is only limiting requests. */
  readonly fault: string | null;

  constructor(host: string, fault: string | null, message = describeOutage([host], fault)) {
    super(message);
    this.host = host;
    this.fault = fault;
  }
}

export function describeOutage(hosts: string[], fault: string | null): string {
  return `${hosts.join(", ")} cannot be reached (${fault}). Check the network or the proxy, and run this again.`;
}
