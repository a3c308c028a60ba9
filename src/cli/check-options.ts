import type { CheckerId } from "../check/names.ts";
import type { JsonOptions, StoreOptions } from "./options.ts";

export interface CheckOptions extends StoreOptions, JsonOptions {
  checker?: CheckerId[];
  asOf?: string;
  bisect?: boolean;
  strict?: boolean;
}
