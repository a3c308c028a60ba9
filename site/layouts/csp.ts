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

/** The editor styles itself from script, and the checker and Python run in workers. */
const PLAYGROUND: Directives = {
  ...READING,
  "script-src": "'self' 'wasm-unsafe-eval'",
  "style-src": "'self' 'unsafe-inline'",
  "worker-src": "'self' blob:",
};

export function contentSecurityPolicy(hasPlayground: boolean): string {
  return Object.entries(hasPlayground ? PLAYGROUND : READING)
    .map((directive) => directive.join(" "))
    .join("; ");
}
