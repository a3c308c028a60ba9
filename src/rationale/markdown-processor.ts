import { remark } from "remark";
import remarkGfm from "remark-gfm";

/** A forum would take an unescaped `@final` for a mention, and `$x$` for a formula. */
const FORUM_MARKS = ["@", "$"];

function createProcessor() {
  return remark()
    .use(remarkGfm)
    .data("settings", {
      bullet: "-",
      unsafe: FORUM_MARKS.map((character) => ({
        character,
        inConstruct: "phrasing",
        notInConstruct: ["autolink", "destinationLiteral", "destinationRaw"],
      })),
    });
}

/** Reads and writes GFM. */
export const markdown = /* @__PURE__ */ createProcessor();
