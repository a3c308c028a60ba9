import { tokenize } from "../../parse/python/tokens.ts";

const ANNOUNCEMENT =
  /^(?:=>|-+>|==|(?:prints?|outputs?|returns?|gives|result|evaluates to|should (?:be|print|return))\b:?) */i;

/** Whether text is what `repr` makes: literals, calls of constructors, and `<class 'x'>`. */
function isRepr(text: string): boolean {
  if (/^<\w.*>$/.test(text)) return true;
  const tokens = tokenize(text.replace(/<\w[^<>]*>/g, "0"));
  const outer = tokens.filter(({ depth }) => depth === 0);
  const shape = outer
    .map(({ kind, text }) =>
      kind === "name" ? "n" : kind === "operator" ? text : kind === "broken" ? "?" : "v",
    )
    .join("");
  const hasWords = tokens.some(
    ({ kind, text }, index) =>
      (kind === "keyword" && !/^(?:True|False|None)$/.test(text)) ||
      (kind === "name" && tokens[index + 1]?.kind === "name"),
  );
  const isFootnote = /^[([]\w+[)\]]$/.test(text) && text.startsWith("(");
  return (
    !hasWords && !isFootnote && !text.includes("...") && /^(?:-?v|\(\)|\[\]|\{\}|n(?:\.n)*\(\))$/.test(shape)
  );
}

/** The value that a comment says an expression has, or that a call of `print` shows. */
export function readClaimedValue(written: string, isPrint: boolean): { value: string; wish: boolean } | null {
  const text = written.replace(ANNOUNCEMENT, "");
  const wish = /^should/i.test(written);
  const isAnnounced = /^(?:prints?|outputs?)\b/i.test(written);
  if (isAnnounced && /^(["']).*\1$/.test(text)) return { value: text.slice(1, -1), wish };
  // A remark in quotation marks, or code that was commented out.
  if ((text === written && /^".* .*"$| = /.test(text)) || !isRepeatableOutput(text)) return null;
  return text && (isRepr(text) || (isPrint && isAnnounced && !text.includes(" ")))
    ? { value: text, wish }
    : null;
}

/** A traceback is about run time but is no value, and an address differs in every run. */
export function isRepeatableOutput(output: string): boolean {
  return !/^Traceback |^\s*File "|^[\w.]*(?:Error|Exception|Warning)\b|Warning: | at 0x[\da-f]+|\.\.\.|^#/im.test(
    output,
  );
}
