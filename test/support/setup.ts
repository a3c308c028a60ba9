import { join } from "node:path";
import fc from "fast-check";
import { afterAll } from "vitest";
import { removeScratchFolders, TEST_CACHE } from "./paths.ts";

fc.configureGlobal({ seed: 589 });

// No test sees the checkers that the user installed, unless it asks for a cache of its own.
process.env.TYPELORE_CACHE = join(TEST_CACHE, "no-checkers");

afterAll(removeScratchFolders);
