import { likeness, ownWords } from "../../shared/likeness.ts";
import { bytesOfPart, type Part, splitParts, textOfPart } from "./mime-parts.ts";
import { attachedFile, type Body, enrichedToHtml, isPlain, isPython, joinPieces, plain } from "./pieces.ts";

/** What the walk over a mail's parts leaves to its caller. */
export interface PartReader {
  /** Gives what an enclosed mail adds to the body. */
  readEnclosed(bytes: Buffer, part: Part): Promise<Body[]>;
  noteUndeclared(bytes: Buffer): void;
  noteLeftOut(name: string): void;
}

const NOT_FOR_READING =
  /^text\/(?:css|rtf|calendar|(?:x-)?vcard|directory|x-amp-html|watch-html|rfc822-headers)$/;
const MAIL_TYPE = /^message\/(?:rfc822|global|news)$/;
/** Nobody misses these: pictures, signatures, cards, and the HTML twin of a body, which archivers attach. */
const HOLDS_NO_TEXT = /^(?:image|audio|video|font)\/|signature|pgp-keys|vcard|directory|^text\/(?:html|css)$/;
/** A larger file is a whole program or a log, not an example. */
const LARGEST_FILE = 200_000;
/** "This message needs an HTML reader" and a preview are no longer than this. */
const LONGEST_PLACEHOLDER = 600;

function isText({ type }: Part): boolean {
  return (
    (type.startsWith("text/") && !NOT_FOR_READING.test(type)) ||
    /^message\/delivery-status$|^application\/pgp$/.test(type)
  );
}

/** A list's footer has no name either, but opens with a rule, perhaps in base64. */
function isNamelessWriting(part: Part): boolean {
  const start = part.chunks[0]?.toString("latin1", 0, 100) ?? "";
  return isText(part) && !part.node.filename && /^\s*(?![-_]{2}|X19f|LS0)\S/.test(start);
}

function asBody(type: string, text: string): Body {
  if (/^text\/(?:enriched|richtext)$/.test(type)) return { body: enrichedToHtml(text), format: "html" };
  return type === "text/html" ? { body: text, format: "html" } : plain(text);
}

/** Whether the plain alternative only stands in for the rich one. */
function isPlaceholder(text: Body, rich: Body): boolean {
  const [stated, full] = [ownWords(text), ownWords(rich)];
  const isOther =
    likeness(stated, full).ofShorter < 0.3 && (full.length > stated.length || /html/i.test(text.body));
  // Words that are quoted have no marks in HTML, and so are counted there.
  return isOther || (!/^>/m.test(text.body) && full.length > 3 * stated.length + 30);
}

class Walk {
  readonly #reader: PartReader;
  #hasBody = false;

  constructor(reader: PartReader) {
    this.#reader = reader;
  }

  /** What a reader would be shown of a part. */
  async read(part: Part): Promise<Body[]> {
    const name = part.node.filename || "";
    if (part.type === "multipart/alternative") return this.#choose(part.children);
    if (MAIL_TYPE.test(part.type) || /\.eml$/i.test(name)) {
      return this.#reader.readEnclosed(await bytesOfPart(part), part);
    }
    if (!part.node.multipart) return this.#readLeaf(part, name);
    this.#hasBody ||= part.children.some(isNamelessWriting);
    const pieces: Body[] = [];
    for (const child of part.children) pieces.push(...(await this.read(child)));
    return pieces;
  }

  async #readLeaf(part: Part, name: string): Promise<Body[]> {
    const { type, node } = part;
    const isInline = isText(part) && (node.root || (node.disposition || "inline") === "inline");
    // Mutt gives the body itself a file's name.
    const isFile = isPython(type, name) || /diff$|patch$/.test(type) || (name !== "" && this.#hasBody);
    const size = part.chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if (!(isInline || isPython(type, name)) || (isFile && size > LARGEST_FILE)) {
      if (!HOLDS_NO_TEXT.test(type)) this.#reader.noteLeftOut(name || type);
      return [];
    }
    const text = await textOfPart(part, this.#reader.noteUndeclared);
    if (text.trim() === "") return [];
    const content = asBody(type, text);
    if (isFile) return attachedFile(type, name, content);
    this.#hasBody = true;
    return [content];
  }

  /** Of alternatives, the plain one if it says what the others do. */
  async #choose(alternatives: Part[]): Promise<Body[]> {
    const hadBody = this.#hasBody;
    let text: Body[] | undefined;
    let rich: Body[] | undefined;
    for (const alternative of alternatives) {
      this.#hasBody = hadBody;
      const pieces = await this.read(alternative);
      if (pieces.length > 0 && isPlain(pieces)) text ??= pieces;
      else if (pieces.length > 0) rich ??= pieces;
      if (text && joinPieces(text).body.length > LONGEST_PLACEHOLDER) break;
    }
    this.#hasBody = hadBody || Boolean(text ?? rich);
    if (text && rich) return isPlaceholder(joinPieces(text), joinPieces(rich)) ? rich : text;
    return text ?? rich ?? [];
  }
}

/** The body of a mail that has parts, a transfer encoding or a rare charset. */
export async function readMimeBody(bytes: Buffer, depth: number, reader: PartReader): Promise<Body> {
  const root = await splitParts(bytes, depth);
  return joinPieces(root ? await new Walk(reader).read(root) : []);
}
