import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { UserError } from "../../../db/errors.ts";
import { onceEach } from "../../base/once.ts";
import { cacheFolder } from "../../base/package-paths.ts";
import { loadModel, MODEL_FILES, MODEL_NAME } from "./model.ts";
import type { Embed } from "./vectors.ts";

export function modelPath(name = ""): string {
  return join(cacheFolder(), "meaning", MODEL_NAME, name);
}

export function isMeaningInstalled(): boolean {
  return Object.values(MODEL_FILES).every((name) => existsSync(modelPath(name)));
}

export class DamagedModel extends UserError {}

export const loadModelIn = onceEach(async (folder): Promise<Embed> => {
  const path = (name: string): string => join(folder, name);
  try {
    return await loadModel(
      (name) => pathToFileURL(path(name)).href,
      (name) => readFile(path(name)),
    );
  } catch {
    throw new DamagedModel(
      `${folder}: the sentence model could not be loaded. Run "typelore meaning install" again, or delete the folder.`,
    );
  }
});

/** The model is loaded when the first text comes. */
export const embedInstalled: Embed = async (text) => (await loadModelIn(modelPath()))(text);
