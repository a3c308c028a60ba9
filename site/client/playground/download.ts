import { siteUrl } from "../site-url.ts";
import { element } from "../elements.ts";

export interface Download {
  /** Shows how far the files have come. */
  bar: HTMLProgressElement;
  /** One of the site's own files. */
  get(path: string): Promise<Blob>;
}

/** A compressing host gives no usable length, so progress is measured against the size that is expected. */
export function startDownload(label: string, expectedBytes: number, signal?: AbortSignal): Download {
  const bar = element("progress", { max: expectedBytes, value: 0, ariaLabel: label });
  return {
    bar,
    async get(path) {
      const response = await fetch(siteUrl(path), { signal });
      if (!response.ok || !response.body) throw new Error(`${path} gave status ${response.status}`);
      const counter = new TransformStream<Uint8Array, Uint8Array>({
        transform(chunk, controller) {
          bar.value += chunk.length;
          controller.enqueue(chunk);
        },
      });
      return new Response(response.body.pipeThrough(counter)).blob();
    },
  };
}
