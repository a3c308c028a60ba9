import { hash } from "node:crypto";
import { SANDBOX_SCRIPT } from "../client/playground/sandbox-script.ts";

type Directives = Record<string, string>;

const READING: Directives = {
  "default-src": "'none'",
  "script-src": "'self'",
  "style-src": "'self'",
  "img-src": "'self' data:",
  "connect-src": "'self'",
  "form-action": "'self'",
  "base-uri": "'none'",
};

/** The editor styles itself from script, the checker runs in workers, and Python's sandbox inherits this policy. */
const PLAYGROUND: Directives = {
  ...READING,
  "script-src": `'self' 'wasm-unsafe-eval' 'sha256-${hash("sha256", SANDBOX_SCRIPT, "base64")}'`,
  "style-src": "'self' 'unsafe-inline'",
  "worker-src": "blob:",
};

export function contentSecurityPolicy(hasPlayground: boolean): string {
  return Object.entries(hasPlayground ? PLAYGROUND : READING)
    .map((directive) => directive.join(" "))
    .join("; ");
}
