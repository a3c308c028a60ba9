/** Marks beyond this depth stay in the text. The deepest in python-dev is 25. */
export const MAX_QUOTE_DEPTH = 100;

/** A longer line is kept whole, but is not tried as code, an attribution or a footer. */
export const MAX_LINE_LENGTH = 20_000;

/** A Markdown body with more lines is read as plain text, fences and `>` included. */
export const MAX_MARKDOWN_LINES = 10_000;
