import { loadModel } from "../../../src/search/embedding/model.ts";
import type { Embed } from "../../../src/search/embedding/vectors.ts";
import type { EmbedRequest } from "../search/meaning.ts";

let model: Promise<Embed> | undefined;

async function read(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

addEventListener(
  "message",
  async ({ data: { folder, text }, ports: [reply] }: MessageEvent<EmbedRequest>) => {
    model ??= loadModel(
      (name) => folder + name,
      (name) => read(folder + name),
    );
    reply?.postMessage(await model.then((embed) => embed(text)).catch(() => null));
  },
);
