import { MODEL_FOLDER } from "../../../src/search/embedding/model.ts";
import type { Embed } from "../../../src/search/embedding/vectors.ts";
import { siteUrl } from "../site-url.ts";

export interface EmbedRequest {
  folder: string;
  text: string;
}

/** Runs the model in a worker, so that the page stays responsive and its own policy need not allow WebAssembly. */
export function startModel(): { embed: Embed; stop(): void } {
  const worker = new Worker(siteUrl("assets/meaning.worker.js"));
  const broken = new Promise<null>((resolve) => (worker.onerror = () => resolve(null)));
  return {
    async embed(text) {
      const { port1, port2 } = new MessageChannel();
      const answer = new Promise<Int8Array | null>(
        (resolve) => (port1.onmessage = ({ data }) => resolve(data)),
      );
      worker.postMessage({ folder: siteUrl(MODEL_FOLDER), text } satisfies EmbedRequest, [port2]);
      const vector = await Promise.race([answer, broken]);
      if (!vector) throw new Error("The sentence model could not be loaded.");
      return vector;
    },
    stop: () => worker.terminate(),
  };
}
