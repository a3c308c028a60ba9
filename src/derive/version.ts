import { codeVersion } from "../../db/code-version.ts";

/** Stands for the code that finds blocks and snippets. */
export const DERIVATION_VERSION: string = codeVersion("src/derive/read.ts");
