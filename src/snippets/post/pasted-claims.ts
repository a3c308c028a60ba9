import { UNSAID } from "../claims/wording.ts";
import { checkersIn } from "../dialects/names.ts";
import type { Printed } from "../dialects/output.ts";
import { DIALECTS } from "../dialects/table.ts";
import { only } from "./lines.ts";
import { introductionOf } from "./nearby.ts";
import { placePrinted } from "./pasted-places.ts";
import { type Found, isExpected, type Post } from "./post.ts";

const WANTED =
  /\b(?:should|(?<!as )expect(?:ed)?|ideally|would (?:like|be|prefer)|could|propos\w+)\b(?:(?!\bbut\b|, ).)*:\W*$/i;

/** Some checkers print as another does, and then only the command or the heading tells. */
function checkerOf({ checker, command, isBare }: Printed, introduction: string): string {
  const said = command?.checker ?? only(checkersIn(introduction));
  return said && (isBare || !DIALECTS.find(({ id }) => id === said)?.formats) ? said : checker;
}

/** Each error, revealed type and clean run that was pasted, on the line that it is about. */
export function findPastedClaims(post: Post): Found[] {
  const places = placePrinted(post);
  return post.printed.flatMap((printed): Found[] => {
    const { expects, expected, text, block, command } = printed;
    const place = places.get(printed);
    // A session that makes its own files is a recipe, and its clean run may be of any of them.
    if (!place || (expects === "ok" && place.shown.block === block)) return [];
    const introduction = introductionOf(post, block);
    const named = [checkerOf(printed, introduction?.text ?? "")];
    const isWanted = introduction?.section
      ? isExpected(post, introduction, named)
      : !command && WANTED.test(introduction?.text ?? "");
    const { shown, line, whole } = place;
    return [
      {
        ...UNSAID,
        expects,
        expected,
        named,
        wish: isWanted,
        text,
        source: "output",
        block,
        shown,
        line,
        whole,
      },
    ];
  });
}
