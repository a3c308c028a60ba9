import type { Source } from "../source.ts";
import { readMailFile } from "./files.ts";

export const mail: Source = { readBytes: readMailFile };
