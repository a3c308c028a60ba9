import { hash } from "node:crypto";
import { EnvHttpProxyAgent, fetch } from "undici";
import { errorCode, UserError } from "../../../db/errors.ts";

const SILENCE_MS = 60_000;

export interface Download {
  url: string;
  size: number;
  sha256: string;
}

/** Fetches a file through the environment's proxy, and accepts only the bytes that are expected. */
export async function download(
  { url, size, sha256 }: Download,
  received: (bytes: number) => void,
): Promise<Buffer> {
  const failure = (reason: string): UserError =>
    new UserError(`${url} could not be downloaded: ${reason}. Check the network, then try again.`);
  const chunks: Uint8Array[] = [];
  let agent: EnvHttpProxyAgent | undefined;
  try {
    agent = new EnvHttpProxyAgent({
      headersTimeout: SILENCE_MS,
      bodyTimeout: SILENCE_MS,
      proxyTunnel: false,
    });
    const response = await fetch(url, { dispatcher: agent });
    if (!response.ok) throw failure(`the server answered ${response.status}`);
    let length = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      chunks.push(chunk);
      if ((length += chunk.length) > size) break;
      received(length);
    }
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw failure(`the connection failed (${errorCode((error as Error).cause ?? error) ?? "no answer"})`);
  } finally {
    await agent?.destroy();
  }
  const content = Buffer.concat(chunks);
  if (hash("sha256", content) !== sha256) throw failure("what came is not the expected file");
  return content;
}
