import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Progress } from "../../base/progress.ts";
import { moveIntoPlace } from "../../check/install/install.ts";
import { fromNpm } from "../../check/install/registries.ts";
import { download } from "./download.ts";
import { isMeaningInstalled, loadModelIn, modelPath } from "./installation.ts";
import { MODEL_FILES, RUNTIME_VERSION, TOKENIZER_VERSION } from "./model.ts";

const REPOSITORY = "Xenova/all-MiniLM-L6-v2";
const FROM_HUB = [
  {
    path: `onnx/${MODEL_FILES.weights}`,
    size: 22972370,
    sha256: "afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1",
  },
  {
    path: MODEL_FILES.vocabulary,
    size: 711661,
    sha256: "da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0",
  },
];
/** Only these files are kept, a tenth of what the packages hold. */
const FROM_NPM = [
  { name: "onnxruntime-web", version: RUNTIME_VERSION, files: [MODEL_FILES.runtime, MODEL_FILES.engine] },
  { name: "@huggingface/tokenizers", version: TOKENIZER_VERSION, files: [MODEL_FILES.tokenizer] },
];
const NOTICE = `This folder holds, unchanged, files of:
${REPOSITORY}, under the Apache License 2.0 (https://www.apache.org/licenses/LICENSE-2.0);
@huggingface/tokenizers ${TOKENIZER_VERSION}, under the same licence;
onnxruntime-web ${RUNTIME_VERSION}, copyright Microsoft Corporation, under the MIT License (https://opensource.org/license/mit).
`;

async function isWorking(): Promise<boolean> {
  return isMeaningInstalled() && (await loadModelIn(modelPath()).then(Boolean, () => false));
}

/** Puts the model and its runtime in the cache, whole or not at all. False if a working one was there. */
export async function installMeaning(progress: Progress): Promise<boolean> {
  if (await isWorking()) return false;
  await moveIntoPlace(
    modelPath(),
    () => false,
    async (scratch) => {
      const folder = join(scratch, "model");
      mkdirSync(folder);
      await fetchModel(folder, progress);
      await fetchRuntime(folder, scratch, progress);
      writeFileSync(join(folder, MODEL_FILES.notice), NOTICE);
      return folder;
    },
  );
  return true;
}

async function fetchModel(folder: string, progress: Progress): Promise<void> {
  const hub = (process.env.HF_ENDPOINT || "https://huggingface.co").replace(/\/+$/, "");
  const kilobytes = (bytes: number): number => Math.round(bytes / 1000);
  for (const { path, size, sha256 } of FROM_HUB) {
    const content = await download(
      { url: `${hub}/${REPOSITORY}/resolve/main/${path}`, size, sha256 },
      (bytes) => progress(`Downloading ${basename(path)}, in kB`, kilobytes(bytes), kilobytes(size)),
    );
    writeFileSync(join(folder, basename(path)), content);
  }
}

async function fetchRuntime(folder: string, scratch: string, progress: Progress): Promise<void> {
  for (const [done, { name, version, files }] of FROM_NPM.entries()) {
    progress("Installing the model's runtime", done, FROM_NPM.length);
    const installed = await fromNpm(name, version, scratch);
    for (const file of files) copyFileSync(join(installed, "dist", file), join(folder, file));
  }
}
