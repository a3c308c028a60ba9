import { claim, type Introduction, type Line, lineAbove, skipBlanks } from "../lines.ts";
import { cleanName } from "./names.ts";

const FROM =
  "From|Von|De|Da|Van|Fra|Från|Od|Lähettäjä|От|Від|Kimden|Feladó|Από|发件人|寄件者|寄件人|差出人|送信者|보낸 ?사람";
const OTHER =
  "Sent|Date|To|Cc|Bcc|Subject|Reply-To|Message|Message-ID|Content-Type|Importance|Newsgroups|Organization|" +
  "Gesendet|Datum|An|Betreff|Envoy[é?]|[À?]|Objet|Enviad[oa](?: el| em)?|Fecha|Para|Asunto|Assunto|Inviato|Data|A|Oggetto|" +
  "Verzonden|Aan|Onderwerp|Sendt|Skickat|Till?|Emne|Ämne|Wysłano|Do|Temat|Отправлено|Дата|Кому|Копия|Тема|" +
  "发送时间|发送日期|时间|日期|收件人|抄送|主题|寄件日期|傳送時間|收件者|副本|主旨|送信日時|日時|日付|宛先|件名|보낸 ?날짜|날짜|받는 ?사람|참조|제목";
/** Headers come in bold from HTML, as `*From:*` or `**From:**`. Chinese names may be spaced out to one width. */
const FIELD = new RegExp(
  String.raw`^\*{0,2}(?:(${FROM})|${OTHER})\*{0,2}[ ?\u00a0]?(?::\*{0,2}(?:\s|$)|(?:：|(?<=[\u3040-\ud7ff]):)\*{0,2})`.replace(
    /(?<=[\u4e00-\u9fff])(?=[\u4e00-\u9fff])/g,
    "\\s*",
  ),
  "i",
);
/** A field in any language, or one whose name an archive turned into question marks. */
const ANY_FIELD = /^\*{0,2}[\p{L}\p{M}?][\p{L}\p{M}? -]{0,24}\*{0,2}[:：]\*{0,2}\s*(?=\S)/u;
const FORWARD =
  /^(?:-{2,} ?(?:Forwarded|Weitergeleitete|Message transf|Mensaje reenviado|Messaggio inoltrato|转发|轉寄|転送|전달).{0,120}|Begin forwarded message:)$/i;
const ORIGINAL =
  /^\\?-{2,} ?(?:Original Message|Reply message|Urspr.ngliche Nachricht|Original-?Nachricht|Message d.origine|Mensaje original|Messaggio originale|Mensagem original|Oorspronkelijk bericht|Исходное сообщение|原始邮件|原始郵件|回复的原邮件|元のメッセージ|원본 (?:메시지|메일)) ?-{2,}$/i;
const RULE = /^(?:[-_*] ?){3,}$/;
/** Outlook names the list first, and then says "on behalf of" in its own language. */
const ON_BEHALF = /^\S*-bounces[^\]]*\] (?:\p{Ll}\S* ){1,4}/u;
const MAY_BE_FIELD = /^[^:：]{1,30}[:：]/;
const MOST_LINES = 30;

/** Claims each block of From, Date and Subject lines with which a client begins a quoted or forwarded mail. */
export function markHeaders(lines: Line[], subject: string): void {
  const topic = subject.replace(/^(?:\S{1,8} ?[:：] ?|\[[^\]]*\] ?)+/, "").slice(0, 30);
  for (let index = 0; index < lines.length; index++) {
    const { kind, content } = lines[index] as Line;
    if (kind !== null || content === "" || content.length > 1000) continue;
    const isBanner = "-B\\".includes(content.charAt(0)) && (FORWARD.test(content) || ORIGINAL.test(content));
    if (!isBanner && !MAY_BE_FIELD.test(content)) continue;
    const first = isBanner ? skipBlanks(lines, index + 1) : index;
    const fields =
      isBanner || FIELD.test(content) ? readFields(lines, first) : readForeignFields(lines, first, topic);
    if (!fields) continue;
    if (!isBanner && (fields.from === null || fields.count < 2)) continue;
    const end = fields.count > 0 ? fields.end : index + 1;
    const above = lineAbove(lines, index);
    const start =
      above?.kind === null &&
      above.depth === lines[index]?.depth &&
      above.content.length < 200 &&
      RULE.test(above.content)
        ? lines.lastIndexOf(above, index)
        : index;
    const style: Introduction["style"] = FORWARD.test(content)
      ? "forward"
      : /^Message: \d+$/.test(content)
        ? "digest"
        : "headers";
    claim(lines, start, end, "attribution");
    // Apple Mail puts the banner outside the quotation, and the fields inside.
    (lines[end - 1] as Line).introduces = {
      name: fields.from === null ? null : cleanName(fields.from),
      style,
    };
    index = end - 1;
  }
}

interface Fields {
  end: number;
  count: number;
  from: string | null;
}

/** Fields whose names are unknown are told by their values: the sender, then a time, and last the mail's own subject. */
function readForeignFields(lines: Line[], start: number, topic: string): Fields | undefined {
  if (topic.length < 4 || /[:：]/.test(lines[start - 1]?.content ?? "")) return undefined;
  const { depth } = lines[start] as Line;
  const isField = (line?: Line): boolean =>
    line?.kind === null && line.depth === depth && ANY_FIELD.test(line.content);
  let end = start;
  while (end < start + 8 && isField(lines[end])) end++;
  if (end - start < 3) return undefined;
  const [from = "", ...values] = lines.slice(start, end).map(({ content }) => content.replace(ANY_FIELD, ""));
  const isMail =
    values.some((value) => value.includes(topic)) && values.some((value) => /\d[:.]\d\d/.test(value));
  return isMail ? { end, count: end - start, from: from.replace(ON_BEHALF, "") } : undefined;
}

function readFields(lines: Line[], start: number): Fields {
  const depth = lines[start]?.depth;
  let [end, count] = [start, 0];
  let from: string | null = null;
  let inFrom = false;
  for (let index = start; index < start + MOST_LINES; index++) {
    const line = lines[index];
    if (!line || line.kind !== null) break;
    const field = FIELD.exec(line.content);
    if (field && line.depth === depth && !(field[1] && from !== null)) {
      inFrom = field[1] !== undefined;
      if (inFrom) from = line.content.slice(field[0].length, 300);
      count++;
    } else if (line.content === "") {
      if (index > end || !FIELD.test(lines[index + 1]?.content ?? "")) break;
      continue;
    } else if (count === 0 || !isFolded(lines, index)) break;
    else if (inFrom) from += ` ${line.content.slice(0, 100)}`;
    end = index + 1;
  }
  return { end, count, from };
}

/** The tail of a long field: more fields follow it, or it is the last line before a blank one. */
function isFolded(lines: Line[], index: number): boolean {
  const [above, line, below] = [lines[index - 1] as Line, lines[index] as Line, lines[index + 1]];
  if (FIELD.test(below?.content ?? "") || (below?.content && FIELD.test(lines[index + 2]?.content ?? "")))
    return true;
  return (
    above.text.length > 50 &&
    line.content.length < 80 &&
    (!below?.content || /@| at \w+\./.test(line.content))
  );
}
