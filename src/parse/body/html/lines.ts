/** Gathers text into lines as a browser would: runs of white space collapse, and blocks end lines. */
export class Lines {
  readonly #done: string[] = [];
  #line = "";
  #spaceOwed = false;
  #gapOwed = false;

  /** Ordinary text. Mail clients indent code with no-break spaces, which do not collapse. */
  addText(text: string): void {
    const collapsed = text.replace(/[ \t\r\n\f]+/g, " ");
    const words = collapsed.replace(/^ | $/g, "");
    this.#spaceOwed ||= collapsed.startsWith(" ");
    this.addInline(words.replaceAll("\u00a0", " "));
    this.#spaceOwed ||= collapsed.endsWith(" ");
  }

  addPreformatted(text: string): void {
    for (const [index, line] of text.split("\n").entries()) {
      if (index > 0) this.breakLine();
      this.addInline(line.replaceAll("\u00a0", " "));
    }
  }

  /** Text that is ready to be written as it is. */
  addInline(text: string): void {
    if (text === "") return;
    this.#line += this.#spaceOwed && this.#line !== "" ? ` ${text}` : text;
    this.#spaceOwed = false;
  }

  addBlock(lines: string[]): void {
    this.endParagraph();
    for (const line of lines) this.#push(line);
    this.endParagraph();
  }

  breakLine(): void {
    this.#push(this.#line.trimEnd());
    this.#line = "";
  }

  endLine(): void {
    if (this.#line !== "") this.breakLine();
  }

  endParagraph(): void {
    this.endLine();
    this.#gapOwed = true;
  }

  finish(): string[] {
    this.endLine();
    const hasText = (line: string): boolean => line !== "";
    return this.#done.slice(
      Math.max(0, this.#done.findIndex(hasText)),
      this.#done.findLastIndex(hasText) + 1,
    );
  }

  #push(line: string): void {
    if (this.#gapOwed && line !== "" && this.#done.at(-1)) this.#done.push("");
    this.#gapOwed = false;
    this.#done.push(line);
  }
}
