/** Raise it whenever blocks or snippets would come out differently: every store then recomputes them. */
export const DERIVATION_VERSION = 1;
