import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { findPythons } from "../../src/check/install/pythons.ts";
import { scratchFolder } from "../support/paths.ts";
import { lacksPython } from "../support/python.ts";

test.skipIf(lacksPython() || process.platform === "win32")(
  "a version manager's Pythons are found from its shims, whatever else lies among them",
  async () => {
    const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], {
      encoding: "utf8",
    }).trim();
    const manager = scratchFolder();
    const bin = join(manager, "versions", "kept", "bin");
    mkdirSync(bin, { recursive: true });
    symlinkSync(python, join(bin, "python3"));
    writeFileSync(join(manager, "versions", ".lock"), "");
    vi.stubEnv("PATH", join(manager, "shims")).stubEnv("PYENV_ROOT", scratchFolder());
    expect(await findPythons()).toEqual([{ path: join(bin, "python3"), minor: expect.any(Number) }]);
  },
);
