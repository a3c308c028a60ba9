/** Letters and abbreviations that stand for a type variable, with any suffix for variance. */
const TYPE_VARIABLE = /^_?(?:[TSUVKR]|[KVR]T)(?:_co|_contra)?$/;
const NUMBERED = /^_?T\d$/;

export interface Convention {
  /** The name from `typing` that it is made with. */
  maker: string;
  text: string;
}

/** `T1` is as often a class as a type variable, and `S` or `R` may be any value: only the use tells. */
function isUsedAsTypeVariable(name: string, text: string): boolean {
  if (new RegExp(`(?<![\\w.])${name}(?:[(.[]|\\):\\s*$(?<=class .*))`, "m").test(text)) return false;
  if (new RegExp(`(?:Generic|Protocol)\\[[^\\]]{0,200}\\b${name}\\b`).test(text)) return true;
  if (!new RegExp(`(?:[:[|>] ?|, )["']?${name}\\b`).test(text)) return false;
  if (/^_?(?:T|[KV]T)(?:_|$)/.test(name)) return true;
  const signatures = text.match(/\bdef [^]{0,400}?:\s*(?:$|#|\.\.\.)/gm) ?? [];
  return signatures.some((signature) => signature.split(new RegExp(`\\b${name}\\b`)).length > 2);
}

/** The declaration that readers take for granted when code with this text uses the name. */
export function conventionFor(name: string, text: string): Convention | null {
  const declare = (maker: string, options = ""): Convention => ({
    maker,
    text: `${name} = ${maker}("${name}"${options})`,
  });
  if (/^_?P\d?$/.test(name)) {
    const isParamSpec = new RegExp(
      `\\b${name}\\.(?:kw)?args|Callable\\[${name},|Concatenate\\[.{0,200}\\b${name}\\]`,
    ).test(text);
    return isParamSpec ? declare("ParamSpec") : null;
  }
  if (/^_?(?:Ts\d?|Shape)$/.test(name)) {
    return new RegExp(`(?:\\*|Unpack\\[)${name}\\b`).test(text) ? declare("TypeVarTuple") : null;
  }
  if ((!TYPE_VARIABLE.test(name) && !NUMBERED.test(name)) || !isUsedAsTypeVariable(name, text)) return null;
  const variance = name.endsWith("_co")
    ? ", covariant=True"
    : name.endsWith("_contra")
      ? ", contravariant=True"
      : "";
  return declare("TypeVar", variance);
}
