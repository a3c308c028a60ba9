import { Readable } from "node:stream";
import { errorMessage, UserError } from "../../db/errors.ts";
import { LIMITS } from "../shared/limits.ts";
import { archiveKind, type Chunks, readWhole } from "./unpack.ts";

/** A file in an archive. It is only ever read: its name is a label, and never a path on this machine. */
export interface Member {
  name: string;
  open(): Promise<Chunks>;
}

/** Office documents and e-books are zip files too. */
const PACKAGED_DOCUMENT = /^.{30}(?:mimetype|\[Content_Types\]\.xml|_rels\/|docProps\/|word\/|xl\/|ppt\/)/s;
const [FILE_TYPE_BITS, SYMBOLIC_LINK] = [0o170000, 0o120000];

async function* zipMembers(chunks: Chunks, path: string | undefined): AsyncGenerator<Member> {
  const yauzl = (await import("yauzl")).default;
  // Left to decode names, yauzl would end the whole archive at one such as "../x".
  const options = { autoClose: false, decodeStrings: false };
  const zip = path
    ? await yauzl.openPromise(path, options)
    : await yauzl.fromBufferPromise(await readWhole(chunks, LIMITS.downloadBytes), options);
  try {
    for await (const entry of zip.eachEntry()) {
      const name = yauzl.getFileNameLowLevel(
        entry.generalPurposeBitFlag,
        entry.fileNameRaw,
        entry.extraFields,
        false,
      );
      if (name.endsWith("/") || ((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK)
        continue;
      const open = async (): Promise<Chunks> => {
        if (entry.isEncrypted()) throw new UserError("it has a password. Unpack it first.");
        return zip.openReadStreamPromise(entry);
      };
      yield { name, open };
    }
  } finally {
    zip.close();
  }
}

async function* tarMembers(chunks: Chunks): AsyncGenerator<Member> {
  const tar = (await import("tar-stream")).default.extract();
  const source = Readable.from(chunks).on("error", (error) => tar.destroy(error));
  source.pipe(tar);
  try {
    for await (const entry of tar) {
      // Ending an entry's iterator would destroy the archive's stream, so a reader that stops early is not passed on.
      const iterator = (entry as Chunks)[Symbol.asyncIterator]();
      const content: Chunks = { [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }) };
      if (entry.header.type === "file")
        yield { name: entry.header.name, open: () => Promise.resolve(content) };
      while (!(await iterator.next()).done);
    }
  } finally {
    source.destroy();
  }
}

async function* explained(members: AsyncGenerator<Member>, kind: string): AsyncGenerator<Member> {
  try {
    yield* members;
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `this ${kind} archive is damaged or cut short (${errorMessage(error).split(/[.\n]/)[0]}). Download it again.`,
    );
  }
}

/** The files of a zip or tar archive; undefined for anything else. With its `path`, a zip may be of any size. */
export function openArchive(
  start: string,
  chunks: Chunks,
  path?: string,
): AsyncGenerator<Member> | undefined {
  const kind = archiveKind(start);
  if (!kind || (kind === "zip" && PACKAGED_DOCUMENT.test(start))) return undefined;
  return explained(kind === "zip" ? zipMembers(chunks, path) : tarMembers(chunks), kind);
}
