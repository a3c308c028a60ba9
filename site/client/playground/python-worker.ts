import type { loadPyodide as LoadPyodide } from "pyodide";
import { HARNESS } from "./harness.ts";
import type { PythonEvent, PythonFiles, PythonRequest } from "./python-messages.ts";

// The page puts Pyodide's own two scripts, which define these, in front of this one.
declare const loadPyodide: typeof LoadPyodide;
declare const createPyodideModule: NonNullable<Parameters<typeof LoadPyodide>[0]>["createPyodideModule"];

type RunProgram = (request: string, send: (event: string) => void) => Promise<void>;

async function boot(files: PythonFiles): Promise<{ runProgram: RunProgram; version: string }> {
  // There is no network here, so Pyodide's two requests are answered from the files that the page sent.
  const realFetch = globalThis.fetch;
  globalThis.fetch = async (url) =>
    String(url).endsWith(".wasm")
      ? new Response(files.wasm, { headers: { "Content-Type": "application/wasm" } })
      : new Response(files.standardLibrary);
  const pyodide = await loadPyodide({
    indexURL: "pyodide://files/",
    lockFileContents: files.lock,
    createPyodideModule,
  });
  globalThis.fetch = realFetch;
  if (files.typingExtensions) pyodide.FS.writeFile("typing_extensions.py", files.typingExtensions);
  const globals = pyodide.toPy({ __name__: "harness" });
  pyodide.runPython(HARNESS, { globals, filename: "harness.py" });
  return {
    runProgram: pyodide.runPython("run_program", { globals }),
    version: pyodide.runPython("sys.version.split()[0]", { globals }),
  };
}

/** Answers the page's requests, inside the sandbox. */
export function servePython(port: MessagePort): void {
  const send = (event: PythonEvent) => port.postMessage(event);
  let python: Awaited<ReturnType<typeof boot>> | undefined;
  port.onmessage = async ({ data }: MessageEvent<PythonRequest>) => {
    try {
      if ("files" in data) {
        python = await boot(data.files);
        send({ kind: "ready", version: python.version });
      } else {
        await python?.runProgram(JSON.stringify(data), (event) => send(JSON.parse(event) as PythonEvent));
        send({ kind: "done" });
      }
    } catch (error) {
      send({ kind: "crash", text: String(error) });
    }
  };
}
