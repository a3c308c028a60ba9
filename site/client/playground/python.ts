import { RUNTIME_PATHS } from "../../../src/check/runtime-paths.ts";
import { type Download, startDownload } from "./download.ts";
import type { Program, PythonEvent, PythonFiles, PythonRequest } from "./python-messages.ts";
import { createSandbox, type Sandbox } from "./sandbox.ts";

const PYODIDE_BYTES = 13_500_000;

export interface RunObserver {
  /** Says what is being waited for. */
  onStage(...words: (string | Node)[]): void;
  onEvent(event: PythonEvent): void;
}

let downloaded: { script: string; files: PythonFiles } | undefined;
let warm: { sandbox: Sandbox; version: string } | undefined;

async function downloadPython({ get }: Download): Promise<NonNullable<typeof downloaded>> {
  const text = async (path: string) => (await get(path)).text();
  const bytes = async (path: string) => (await get(path)).arrayBuffer();
  const [loader, module, worker, wasm, standardLibrary, lock, extensions] = await Promise.all([
    text(RUNTIME_PATHS.pyodide),
    text(RUNTIME_PATHS.pyodideModule),
    text("assets/python.worker.js"),
    bytes(RUNTIME_PATHS.pyodideWasm),
    bytes(RUNTIME_PATHS.standardLibrary),
    text(RUNTIME_PATHS.pyodideLock),
    text(RUNTIME_PATHS.typingExtensions).catch(() => ""),
  ]);
  // Browsers refuse module workers in an opaque origin, so Pyodide's module is made into a plain script.
  const factory = module
    .replaceAll("import.meta.url", '""')
    .replace("export default ", "self.createPyodideModule = ");
  return {
    script: [loader, factory, worker].map((part) => `(() => { "use strict";\n${part}\n})();`).join("\n"),
    // Some hosts answer a request for a missing file with the home page.
    files: {
      wasm,
      standardLibrary,
      lock,
      typingExtensions: /^\s*(?:<|$)/.test(extensions) ? null : extensions,
    },
  };
}

/** Runs a program in the sandbox, and gives Python's version. Aborting throws, and ends the sandbox. */
export async function runPython(
  program: Program,
  observer: RunObserver,
  signal: AbortSignal,
): Promise<string> {
  if (!downloaded) {
    const download = startDownload("Loading Python", PYODIDE_BYTES, signal);
    observer.onStage("Loading Python… ", download.bar);
    downloaded = await downloadPython(download);
  }
  let fail: (reason: unknown) => void = () => undefined;
  const sandbox =
    warm?.sandbox ?? (await createSandbox(downloaded.script, (message) => fail(new Error(message))));
  const ask = (request: PythonRequest) =>
    new Promise<PythonEvent>((resolve, reject) => {
      signal.throwIfAborted();
      signal.onabort = fail = reject;
      sandbox.port.onmessage = ({ data: event }: MessageEvent<PythonEvent>) => {
        if (event.kind === "crash") reject(new Error(event.text));
        else if (event.kind === "ready" || event.kind === "done") resolve(event);
        else observer.onEvent(event);
      };
      sandbox.port.postMessage(request);
    });
  try {
    if (!warm) {
      observer.onStage("Starting Python…");
      const ready = await ask({ files: downloaded.files });
      warm = { sandbox, version: ready.kind === "ready" ? ready.version : "" };
    }
    observer.onStage("Running…");
    await ask(program);
    return warm.version;
  } catch (error) {
    sandbox.destroy();
    warm = undefined;
    throw error;
  }
}
