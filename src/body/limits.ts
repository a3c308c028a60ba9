/** Marks beyond this depth stay in the text. The deepest in python-dev is a fraction of it. */
export const MAX_QUOTE_DEPTH = 50;

/** A longer line is kept whole, but is not tried as code, an attribution or a footer. */
export const MAX_LINE_LENGTH = 20_000;

/** A longer Markdown body is read as plain text, because remark's time grows faster than its input. */
export const MAX_MARKDOWN_LENGTH = 200_000;
