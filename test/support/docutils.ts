import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../src/base/package-paths.ts";
import { startProgram } from "./cli.ts";
import { scratchFolder } from "./paths.ts";
import { pythonWith } from "./python.ts";

export interface DocutilsReading {
  warnings: string;
  sections: { depth: number; title: string; id: string }[];
  literals: string[];
  paragraphs: string[];
  cells: string[];
  quotes: string[][];
  links: string[];
  items: number;
}

const python = () => pythonWith("docutils==0.21.2", "sphinx-lint==1.0.0");

/** What real docutils makes of each text. It knows `:pep:`, and Sphinx's other markup only if asked. */
export async function readWithDocutils(texts: string[], { sphinx = false } = {}) {
  const args = [join(PACKAGE_ROOT, "test/support/describe_rst.py"), ...(sphinx ? ["--sphinx"] : [])];
  const { code, stdout, stderr } = await startProgram(await python(), args, { input: JSON.stringify(texts) })
    .ended;
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout) as DocutilsReading[];
}

/** What sphinx-lint objects to, with the checks that python/peps turns on. Empty when it is content. */
export async function sphinxLint(texts: string[]) {
  const cwd = scratchFolder();
  texts.forEach((text, index) => writeFileSync(join(cwd, `${index}.rst`), text));
  const args = ["-m", "sphinxlint", "--enable=default-role", "--jobs=1", "."];
  const { code, stdout, stderr } = await startProgram(await python(), args, { cwd, env: { PYTHONUTF8: "1" } })
    .ended;
  return code === 0 ? "" : stdout + stderr;
}
