import type { Field } from "../../query/fields.ts";

/** Gives a text's vector. Texts that mean much the same have vectors that point much the same way. */
export type Embed = (text: string) => Promise<Int8Array>;

/** Within the index. Like a segment's files, one of these never changes under its name. */
export const VECTOR_FOLDER = "vectors/";

/** One segment's vectors, in Base64. A document may have several, and most messages have none. */
export type VectorFile = [document: number, field: Field, opening: string, vector: string][];

/** A byte for each dimension is a quarter of the size, and ranks alike. */
export function toBytes(vector: Float32Array): Int8Array {
  const largest = vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return Int8Array.from(vector, (value) => Math.round((value * 127) / largest));
}

/** The cosine of the angle between them: 1 for the same meaning, and about 0 for unrelated ones. */
export function similarity(vector: Int8Array, base64: string): number {
  const bytes = atob(base64);
  let [product, own, other] = [0, 0, 0];
  vector.forEach((value, at) => {
    const signed = (bytes.charCodeAt(at) << 24) >> 24;
    product += value * signed;
    own += value * value;
    other += signed * signed;
  });
  return product / Math.sqrt(own * other);
}
