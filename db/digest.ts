import { hash } from "node:crypto";

/** Sixteen hex digits that stand for the parts. Ids are made of these, so the recipe must never change. */
export function digest(...parts: string[]): string {
  return hash("sha256", parts.join("\0")).slice(0, 16);
}
