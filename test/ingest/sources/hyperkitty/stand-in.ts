import { gzipSync } from "node:zlib";
import { archiveHash } from "../../../../db/ids.ts";
import { sendJson, standIn } from "../../sync/stand-ins.ts";

function describeMail(text: string) {
  const header = (name: string) => new RegExp(`^${name}: (.*)`, "im").exec(text)?.[1];
  const hashIn = (name: string) => header(name) && archiveHash(/<(.*?)>/.exec(header(name)!)?.[1] ?? "");
  const date = new Date(header("Date")!).toISOString();
  return {
    text,
    date,
    hash: hashIn("Message-ID")!,
    parent: hashIn("In-Reply-To"),
    subject: header("Subject"),
  };
}

/** HyperKitty for one list, from an mbox in the order archived. An export breaks off at a mail in `unexportable`. */
export async function serveList(mbox: string, unexportable: string[] = []) {
  const mails = mbox.split(/^(?=From .* \d{4}\nFrom: )/m).map(describeMail);
  const find = (hash?: string) => mails.find((mail) => mail.hash === hash);
  const rootOf = (mail: (typeof mails)[0]): string =>
    find(mail.parent) ? rootOf(find(mail.parent)!) : mail.hash;
  return standIn(({ pathname, searchParams, origin }, response) => {
    const query = Object.fromEntries(searchParams);
    if (pathname.endsWith("/emails/")) {
      const page = mails.toReversed().splice(Number(query.offset), Number(query.limit));
      const results = page.map(({ hash, date }) => ({ message_id_hash: hash, date }));
      return sendJson(response, { count: mails.length, results });
    }
    if (pathname.includes("/export/")) {
      const chosen = mails.filter((mail) =>
        query.start
          ? mail.date >= query.start && mail.date < query.end!
          : query.message === mail.hash || query.thread === rootOf(mail),
      );
      const broken = chosen.findIndex(({ hash }) => unexportable.includes(hash));
      const packed = gzipSync(
        chosen
          .slice(0, broken === -1 ? undefined : broken)
          .map(({ text }) => text)
          .join(""),
      );
      return response.end(broken === -1 ? packed : broken === 0 ? "" : packed.subarray(0, -12));
    }
    const mail = find(/\/email\/(\w+)\/$/.exec(pathname)?.[1]);
    if (!mail) return sendJson(response, { detail: "Not found." }, 404);
    return sendJson(response, {
      thread: `${origin}/thread/${rootOf(mail)}/`,
      parent: mail.parent ? `${origin}/email/${mail.parent}/` : null,
      sender_name: "Ada Quillfeather",
      subject: mail.subject,
      date: mail.date,
      content: mail.text.slice(mail.text.indexOf("\n\n") + 2),
    });
  });
}
