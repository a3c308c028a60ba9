import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { crc32, deflateRawSync, gzipSync } from "node:zlib";
import tarStream from "tar-stream";
import { describe, expect, test } from "vitest";
import { ingestFile, ingestPaths, mail, mbox, pep, records, writeFiles } from "../support.ts";

function tar(files) {
  const pack = tarStream.pack();
  for (const [name, content] of Object.entries<string | Buffer>(files)) pack.entry({ name }, content);
  pack.entry({ name: "link", type: "symlink", linkname: "../outside" });
  pack.finalize();
  return buffer(pack);
}

function zip(files) {
  const numbers = (size, ...values) =>
    Buffer.concat(values.map((value) => Buffer.from(new Uint32Array([value]).buffer, 0, size)));
  const [bodies, directory]: Buffer[][] = [[], []];
  for (const [path, content] of Object.entries<string | Buffer>(files)) {
    const [name, packed] = [Buffer.from(path), deflateRawSync(content)];
    const fields = Buffer.concat([
      numbers(2, 20, 0x800, 8, 0, 0),
      numbers(4, crc32(content), packed.length, Buffer.byteLength(content)),
      numbers(2, name.length, 0),
    ]);
    directory!.push(
      Buffer.from("PK\x01\x02\x14\0"),
      fields,
      Buffer.alloc(10),
      numbers(4, Buffer.concat(bodies!).length),
      name,
    );
    bodies!.push(Buffer.from("PK\x03\x04"), fields, name, packed);
  }
  const [body, list, count] = [Buffer.concat(bodies!), Buffer.concat(directory!), Object.keys(files).length];
  return Buffer.concat([
    body,
    list,
    Buffer.from("PK\x05\x06"),
    numbers(2, 0, 0, count, count),
    numbers(4, list.length, body.length),
    numbers(2, 0),
  ]);
}

const FILES = {
  "list/März.txt.gz": gzipSync(mbox(mail("a"), mail("b"))),
  "list/.DS_Store": "\0\0\0\0",
  "Maildir/.Typing/cur/1": mail("c"),
  "Maildir/cur/2": mail("d"),
  "pep-0001.rst": pep(9005),
};
const tgz = async (files) => gzipSync(await tar(files));

describe.each([zip, tar, tgz])("an archive made by %o", (pack) => {
  test("reads as its folder does, also inside another", async () => {
    const expected = records((await ingestPaths([writeFiles(FILES)])).store);
    for (const archive of [await pack(FILES), await pack({ inner: zip(FILES) })]) {
      const { store, warnings } = await ingestFile(archive);
      expect([records(store), warnings]).toEqual([expected, []]);
    }
  });

  test("names a file that cannot be read, and goes on", async () => {
    const { messages, report } = await ingestFile(
      await pack({ "a.pdf": `%PDF-${"x".repeat(300_000)}`, "b.eml": mail("b") }),
    );
    expect([messages.length, report.refused]).toMatchObject([
      1,
      [{ place: "a.pdf", reason: expect.stringContaining("PDF") }],
    ]);
  });

  test("writes nothing, wherever its names point", async () => {
    const folder = writeFiles({
      "in/saved": await pack({ "../out.eml": mail("a"), "x/../../up.eml": mail("b") }),
    });
    expect((await ingestPaths([join(folder, "in", "saved")])).messages).toHaveLength(2);
    expect(readdirSync(folder, { recursive: true }).sort()).toEqual(["in", join("in", "saved")]);
  });

  test("is refused when cut short", async () => {
    const whole = await pack({ "a.txt": mbox(mail("a", {}, [...Array(3000).keys()].join("\n"))) });
    const { report } = await ingestFile(whole.subarray(0, whole.length / 2));
    expect(report.refused.at(-1)!.reason).toContain("cut short");
  });
});

test("archives nested too deep are refused", async () => {
  const nested = [1, 2, 3, 4].reduce((inner) => zip({ inner }), Buffer.from(mail("a")));
  expect((await ingestFile(nested)).report.refused[0]!.reason).toContain("archives within archives");
});

test("the limit on unpacked size holds for all of an archive's files together", async () => {
  const filler = gzipSync(Buffer.alloc(40 * 1024 * 1024, mail("a", {}, "")));
  const { report } = await ingestFile(zip({ a: filler, b: filler, c: filler }));
  expect(report.refused.at(-1)).toMatchObject({
    place: "",
    reason: expect.stringContaining("unpacked size"),
  });
});

test("an office document is still refused as one", async () => {
  expect((await ingestFile(zip({ "[Content_Types].xml": "<a/>" }))).report.refused[0]!.reason).toContain(
    "office",
  );
});
