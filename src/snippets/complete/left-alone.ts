/** Names that look undefined, and that set-up must not supply. */
import type { Source } from "./library.ts";
import { namesFault } from "./pointed.ts";
import { isTypingName } from "./standard-names.ts";

/** Using a class just above its definition is a point that authors make; `class A(A)` is not that. */
export function isUsedTooEarly(name: string, source: Source): boolean {
  const own = source.shelf.definitions.get(name)?.find((definition) => definition.source === source);
  return own?.kind === "class" && own.statements[0]?.tokens.filter(({ text }) => text === name).length === 1;
}

/** A stub may use a name above its definition, and `from typing import *` brings all of its names. */
export function isSettled(name: string, { module, isStub }: Source): boolean {
  if (
    isStub &&
    module.occurrences.some(({ role, scope, token }) => role === "bind" && !scope && token.text === name)
  )
    return true;
  return isTypingName(name) && /^from typing(?:_extensions)? import \*/m.test(module.source);
}

/** A name that the author says is missing must stay so. */
export function isPointedAt(name: string, { claims, module }: Source): boolean {
  return claims.some(
    ({ expects, text, line }) =>
      expects === "error" &&
      namesFault(text, "undefined") &&
      text.split(/\W+/).includes(name) &&
      module.occurrences.some(({ token }) => token.text === name && token.line === line),
  );
}
