import { MAX_LINE_LENGTH } from "../limits.ts";
import { indentOf, type Line, unindented } from "../lines.ts";
import { countClashes, type ScanState, skeletonOf } from "./scan.ts";

/** How sure a line's looks make it that it is Python. Any parser accepts "Thanks" and "Note: fine". */
export const Grade = { prose: 0, word: 1, weak: 2, strong: 3, certain: 4 } as const;
export type Grade = (typeof Grade)[keyof typeof Grade];

/** One logical line. */
export interface Statement {
  start: number;
  end: number;
  grade: Grade;
  /** It ends with a colon, so what is indented below is its body. */
  isHeader: boolean;
  isComment: boolean;
}

const KEYWORD =
  "async|await|def|class|import|from|if|elif|else|for|while|with|try|except|finally|return|raise|yield|" +
  "assert|del|global|nonlocal|print|exec|type|match|case|lambda|not|lazy";
/** Nearly every line of prose fails here, at its second word. */
const MAY_BE_STATEMENT = new RegExp(
  String.raw`^(?:(?:${KEYWORD})\b|[\w.]+\s*(?:[-=([:,+*/|<>%&!^#@;"']|$)|[\w.]+ (?:is|in|if|and|or|not) |` +
    String.raw`at [\w.]+(?:\(|$)|[a-z_]\w* .*:$|[@#([{*"'<~…“]|-\w)`,
);
const FUNCTION = /^(?:async\s+)?def\s+[\w.]+\s*(?:\[.*\]\s*)?\((?:.*\)\s*(?::|->|$)|[^)]*$)/;
const CLASS = /^class\s+(?:\w+\s*[([].*[)\]]\s*(?::|$)|_*[A-Z]\w*\s*:|\w+:\s*(?:pass|\.\.\.))/;
const IMPORT = /^(?:lazy )?(?:from\s+[\w.]+\s+import\s+[\w*(]|import\s+\w)/;
const FLATTENED = /\s(?:class \w+[(:[]|def \w+[([]|from [\w.]+ import |[\w.]+ = \S)/;
const DECORATOR = /^(?:@|at |\(a\))[A-Za-z_][\w.]*(?:\(.*\))?$/;
const COMPOUND = /^(?:async\s+)?(?:if|elif|else|for|while|with|try|except|finally|match|case|class)\b/;
const ASSIGNMENT = /^[*([]?[A-Za-z_][^=]{0,200}(?<![<>!=])=(?!=|>)\s*[^\s=]/;
const CALL = /^(?:await\s+)?[A-Za-z_][\w.]*(?:\[.*\])?\(.*[)\]\w]$/;
const ARROW_TYPE = /^(?:\w+: )?\(.*\) ?[-=]> ?[\w(]/;
const ANNOTATION = /^[A-Za-z_][\w.]*\s?:\s*[\w"(*[{]/;
const SIMPLE = /^(?:return|raise|yield|assert|del|global|nonlocal|print|exec|await)\b/;
const NEVER_CODE =
  /^[<([]?(?:\w+:\/\/|mailto:|www\.)|^\[\w{0,4}\]:?(?: |$)|^\[(?:\.+|snip\w*)\]$|^\* |^(\W)\1{3,}$(?<!#)|^\d+[.)](?: |$)/;

const BARE_LINK = /^[^"'#]{0,200}(?::\/\/|<mailto:)/;

const LONGEST_STATEMENT = 150;
const DEEPEST_BRACKETS = 12;
const CLOSED: ScanState = { brackets: 0, quote: null };

/** The logical line that begins at `start`, with the lines that its brackets or strings run on to. */
export function readStatement(lines: Line[], start: number): Statement {
  const text = unindented(lines[start] as Line);
  const statement: Statement = {
    start,
    end: start + 1,
    grade: Grade.prose,
    isHeader: false,
    isComment: false,
  };
  if (
    text.length > MAX_LINE_LENGTH ||
    !MAY_BE_STATEMENT.test(text) ||
    NEVER_CODE.test(text) ||
    BARE_LINK.test(text)
  )
    return statement;
  if (text.startsWith("#") && holdsStatements(text)) return { ...statement, grade: Grade.strong };
  if (text.startsWith("#"))
    return { ...statement, grade: /^#\d/.test(text) ? Grade.prose : Grade.weak, isComment: true };
  const { skeleton, end } = readLogicalLine(lines, start, text);
  const isHeader = skeleton.endsWith(":");
  const below = lines[end];
  const hasBody = isHeader && !!below?.content && indentOf(below) > indentOf(lines[start] as Line);
  const grade = gradeOf(skeleton, hasBody, /\s#\s/.test(text));
  return grade === Grade.prose ? statement : { ...statement, end, grade, isHeader };
}

function readLogicalLine(lines: Line[], start: number, text: string): { skeleton: string; end: number } {
  const state = { ...CLOSED };
  const first = skeletonOf(text, state);
  let skeleton = first;
  let end = start + 1;
  let part = first;
  while (state.brackets > 0 || state.quote || part.endsWith("\\")) {
    const line = lines[end];
    const isHopeless =
      !line ||
      state.brackets > DEEPEST_BRACKETS ||
      end - start > LONGEST_STATEMENT ||
      skeleton.length > MAX_LINE_LENGTH;
    if (isHopeless || countClashes(part) > 3) return { skeleton: first, end: start + 1 };
    part = skeletonOf(unindented(line), state);
    skeleton += part && ` ${part}`;
    end++;
  }
  return { skeleton, end };
}

function gradeOf(skeleton: string, hasBody: boolean, hasComment: boolean): Grade {
  const head = skeleton.length > 600 ? `${skeleton.slice(0, 300)} ${skeleton.slice(-300)}` : skeleton;
  const endsAsProse = /(?:[^.]\.|[?!,])$/.test(head.slice(-2));
  const clashes = countClashes(skeleton);
  if (FUNCTION.test(head) || CLASS.test(head)) {
    if (clashes > 1 && clashes > countPunctuation(head) && !hasBody) return Grade.prose;
    return endsAsProse && !hasComment ? Grade.weak : Grade.certain;
  }
  if (IMPORT.test(head) && (clashes === 0 ? !endsAsProse : FLATTENED.test(head))) return Grade.certain;
  if (DECORATOR.test(head) && !head.endsWith("."))
    return /^@\w+$|^at /.test(head) ? Grade.word : Grade.strong;
  if (head.endsWith(":")) return gradeHeader(head, clashes, hasBody);
  if (clashes > 0) return gradeClashing(head, clashes, hasComment);
  if (endsAsProse) return hasComment ? Grade.weak : head.endsWith(",") ? Grade.word : Grade.prose;
  if (COMPOUND.test(head))
    return /:.*[(=]|: *(?:pass|break|continue|return|raise|\.\.\.)/.test(head) ? Grade.strong : Grade.word;
  if (ASSIGNMENT.test(head) || CALL.test(head) || ARROW_TYPE.test(head)) return Grade.strong;
  if (ANNOTATION.test(head)) return /\w\[|\|/.test(head) || hasComment ? Grade.strong : gradeAnnotation(head);
  if (SIMPLE.test(head)) return /[(["=.%]/.test(head) || hasComment ? Grade.strong : Grade.weak;
  if (hasComment) return /[([.]/.test(head) ? Grade.strong : Grade.weak;
  return /^(?:pass|break|continue|\.\.\.|…)$|\w[([]|[=<>]=| [-+*/%|&<>] |^[[{(].*[,:]/.test(head)
    ? Grade.weak
    : Grade.word;
}

/** "Status: PlacedBlock" has the shape of an annotation, but variables start in lower case. */
function gradeAnnotation(head: string): Grade {
  if (
    !/^[a-z_]/.test(head) ||
    /[-/]|^(?:mypy|(?:based)?pyright|pyre|pyrefly|pytype|ty|note|edit)\b/.test(head)
  )
    return Grade.word;
  return /: (?:int|str|float|bool|bytes|Any)$/.test(head) ? Grade.strong : Grade.weak;
}

function gradeHeader(head: string, clashes: number, hasBody: boolean): Grade {
  if (COMPOUND.test(head)) {
    if (hasBody) return clashes === 0 ? Grade.certain : clashes <= 2 ? Grade.weak : Grade.prose;
    if (clashes === 0 && / (?:is|in|not) /.test(head)) return Grade.weak;
    if (clashes > 0 || /^for (?!.* in )/.test(head)) return Grade.prose;
    return /[([=<>."]/.test(head)
      ? Grade.strong
      : /^(?:try|else|finally|except.*|while True):$/.test(head)
        ? Grade.weak
        : Grade.word;
  }
  // Syntax that was only proposed, such as `block open(path) as file:`.
  if (hasBody && clashes <= 1 && /^[a-z_]/.test(head))
    return /\w\(| as |=/.test(head) ? Grade.strong : Grade.word;
  return Grade.prose;
}

/** A block that a web page put on one line has the beginnings of more statements in it. */
function holdsStatements(text: string): boolean {
  return /\s(?:class [A-Z_]\w*(?:\([^)]{0,200}\))?: |def \w+\([^)]{0,200}\)(?::| ->)|\w+: [\w.]+(?:\[[^=]{0,200}\])? = \S)/.test(
    text,
  );
}

function countPunctuation(head: string): number {
  return head.match(/[=([]|\w_\w|\w\.\w|\w: \w|->/g)?.length ?? 0;
}

/** Proposed syntax and flattened blocks do not parse, but are far denser in punctuation than a sentence. */
function gradeClashing(head: string, clashes: number, hasComment: boolean): Grade {
  const punctuation = countPunctuation(head);
  const startsAsCode = /^[\w.]+(?:: [\w.]+(?:\[.*\])?)? :?= \S|^@[\w.]+(?:\(.*\))? (?:class|def|async) /.test(
    head,
  );
  if (/[^.][.?,]$/.test(head.slice(-2))) return Grade.prose;
  if (/^[\w.]+(?:: | = |\()/.test(head) && punctuation > clashes && holdsStatements(head))
    return Grade.certain;
  if (startsAsCode && (clashes <= 1 || punctuation > clashes)) return Grade.strong;
  return clashes <= 2 && (hasComment || punctuation > 2 * clashes) ? Grade.word : Grade.prose;
}
