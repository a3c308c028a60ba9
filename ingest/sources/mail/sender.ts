import { digest } from "../../../db/digest.ts";
import type { Copy } from "../../../db/model/copies.ts";
import { cleanName } from "../../shared/names.ts";
import { withRecentResults } from "../../shared/recent.ts";
import { decodeHeader, type Headers } from "./headers.ts";

const LONGEST_SENDER = 500;
/** Gateways and trackers send for many people from one address. */
const SHARED_ADDRESS =
  /^(?:.*no-?reply.*|notifications?|report|bugs?|.*-(?:bounces|owner|admin|request)|mailer-daemon|nobody|anonymous|no-?spam|unknown|invalid)@/;

const RELAY = / [([]?via ([\w.-]+)/;
const ORIGINAL_SENDER = ["x-original-from", "x-google-original-from", "x-mailfrom", "x-original-sender"];

/** Reads `Name <a@b>`, pipermail's `a at b (Name)`, and a bare address or name. */
function parseMailbox(header = ""): { address: string | null; name: string } {
  const value = header.slice(0, LONGEST_SENDER);
  const commented = /^([^\s<>"]+(?:@| at )[^\s<>()]+)(?: +\((.*)\))?$/.exec(value);
  const angled = commented
    ? null
    : /^((?:"(?:[^"\\]|\\.)*"|[^<"])*|[^<]*)<([^<>]*)>(?: *\((.*)\))?/.exec(value);
  const address = (commented?.[1] ?? angled?.[2])?.replace(" at ", "@").trim().toLowerCase();
  const name = commented ? commented[2] : angled ? angled[1]?.trim() || angled[3] : value;
  // Early pipermail repeats the comment: `a@b (Name) (Name)`.
  return { address: address || null, name: decodeHeader(name).replace(/^(.+)\) \(\1$/, "$1") };
}

/** A list has a few hundred senders, who each write many times. */
const readFrom = withRecentResults((header) => {
  const { address, name } = parseMailbox(header);
  return { address, name, sender: { account: address && digest(address), name: cleanName(name) } };
});

export function readSender(headers: Headers, list: string | null): Pick<Copy, "account" | "name"> {
  const from = readFrom(headers.get("from") ?? "");
  const isPersonal = (address: string | null): address is string =>
    address !== null && !SHARED_ADDRESS.test(address) && address.split("@")[0] !== list;
  const via = RELAY.exec(from.name);
  if (isPersonal(from.address) && !via) return from.sender;
  // For DMARC's sake a list sends as "Name via List" from its own address, and keeps the sender's elsewhere.
  const relay = `${via?.[1]?.toLowerCase()}@`;
  const recipients = `${headers.get("to")} ${headers.get("cc")} ${headers.get("list-post")}`.toLowerCase();
  const originals = ORIGINAL_SENDER.map((key) => parseMailbox(headers.get(key)));
  const own = [...originals, ...(via ? [parseMailbox(headers.get("reply-to")), from] : [])]
    .map(({ address }) => address)
    .find((address) => isPersonal(address) && !address.startsWith(relay) && !recipients.includes(address));
  const name = cleanName(originals.find(({ address }) => address)?.name) ?? from.sender.name;
  return { account: own ? digest(own) : null, name };
}
