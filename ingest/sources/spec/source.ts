import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { findSpecificationFolder, SPECIFICATION_PATH } from "../../files/specification-folder.ts";
import type { Source } from "../source.ts";

export const specification: Source = {
  async readRepository(folder) {
    const { readChapterFiles, readCommittedChapters, readSpecification } = await import("./read.ts");
    const files = findSpecificationFolder(folder);
    if (files) {
      const root = resolve(files, "../..");
      const isClone = existsSync(join(root, ".git")) && resolve(files) === join(root, SPECIFICATION_PATH);
      return readSpecification(readChapterFiles(files), isClone ? { folder: root, revision: "HEAD" } : null);
    }
    const checkout = { folder, revision: "HEAD" };
    const chapters = await readCommittedChapters(checkout);
    return chapters.length > 0 ? readSpecification(chapters, checkout) : undefined;
  },
  loadService: () => import("./service.ts"),
};
