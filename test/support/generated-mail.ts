import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./paths.ts";

interface Mail {
  id: string;
  parent?: string;
  from?: string;
  subject?: string;
  date?: Date;
  body: string;
}

function mailText({
  id,
  parent,
  from = "Ada Tester <ada@lists.example>",
  subject = "A subject",
  date,
  body,
}: Mail) {
  return [
    "From sender Mon Jan  1 00:00:00 2024",
    `From: ${from}`,
    `Subject: ${subject}`,
    `Date: ${(date ?? new Date("2024-01-01T12:00:00Z")).toUTCString()}`,
    `Message-ID: <${id}@lists.example>`,
    ...(parent ? [`In-Reply-To: <${parent.includes("@") ? parent : `${parent}@lists.example`}>`] : []),
    "Content-Type: text/plain; charset=utf-8",
    "",
    body,
    "",
    "",
  ].join("\n");
}

export function writeMbox(mails: Mail[]) {
  const path = join(scratchFolder(), "list.mbox");
  writeFileSync(path, mails.map(mailText).join(""));
  return path;
}

/** Threads of ten mails, each quoting the one before; one mail in forty holds code. */
export function busyList(size: number) {
  const words = (n: number) =>
    `I think case ${n} matters here, because a TypedDict with ${n} keys is still a dict.`;
  return writeMbox(
    Array.from({ length: size }, (_, n) => ({
      id: `mail-${n}`,
      parent: n % 10 ? `mail-${n - 1}` : undefined,
      from: `Writer ${"ABCDEFG"[n % 7]} <writer${n % 7}@lists.example>`,
      subject: `Question ${Math.floor(n / 10)} on PEP 589`,
      date: new Date(Date.UTC(2021, 0, 1, n * 5)),
      body: [
        n % 10 && `> ${words(n - 1)}`,
        words(n),
        n % 40 === 0 && `    def f(x: int) -> str:\n        return x + ${n}  # error`,
      ]
        .filter(Boolean)
        .join("\n\n"),
    })),
  );
}
