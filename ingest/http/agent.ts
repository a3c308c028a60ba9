import { setDefaultAutoSelectFamilyAttemptTimeout } from "node:net";
import { EnvHttpProxyAgent } from "undici";
import { UserError } from "../../db/errors.ts";

/** Node gives each of a host's addresses 250 ms before it tries the next, which a distant host cannot meet. */
const WAIT_FOR_EACH_ADDRESS_MS = 3000;

/** Makes connections, through the environment's proxy if there is one. */
export function createAgent(timeoutMs: number): EnvHttpProxyAgent {
  setDefaultAutoSelectFamilyAttemptTimeout(WAIT_FOR_EACH_ADDRESS_MS);
  try {
    const timeout = Math.ceil(timeoutMs);
    // Many proxies allow tunnels only for https.
    return new EnvHttpProxyAgent({ headersTimeout: timeout, bodyTimeout: timeout, proxyTunnel: false });
  } catch {
    // The cause would print the proxy's password.
    throw new UserError("HTTPS_PROXY or HTTP_PROXY is not an address. Write it as http://HOST:PORT.");
  }
}
