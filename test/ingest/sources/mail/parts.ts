import { mail } from "../../support.ts";

export const part = (type: string, body: string, ...headers: string[]) =>
  `${[`Content-Type: ${type}`, ...headers].join("\n")}\n\n${body}`;

export const attached = (type: string, name: string, body: string, encoding = "7bit") =>
  part(
    type,
    body,
    `Content-Disposition: attachment; filename=${name}`,
    `Content-Transfer-Encoding: ${encoding}`,
  );

export const multipart = (kind: string, parts: string[], headers = {}, boundary = "B") =>
  mail(
    "a",
    { "Content-Type": `multipart/${kind}; boundary=${boundary}`, ...headers },
    `${parts.map((text) => `--${boundary}\n${text}\n`).join("")}--${boundary}--`,
  );
