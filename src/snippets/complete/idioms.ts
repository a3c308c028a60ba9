import type { Statement } from "../../parse/python/outline.ts";
import { readDeclaration } from "../../parse/python/parts.ts";
import {
  isRead,
  type Module,
  type Occurrence,
  takesTypeComment,
  TYPE_COMMENT,
} from "../../parse/python/scopes.ts";
import { groupByVariable, separateAlternatives } from "./alternatives.ts";
import { type Edit, insertAt } from "./edits.ts";
import { SHOWN_TYPE, versionOf } from "./scaffolding.ts";
import { enclose, type Enclosure, findEnclosures } from "./enclosures.ts";
import type { Source } from "./library.ts";
import { createPointer } from "./pointed.ts";
import { bindDeclared, fillEllipses } from "./values.ts";

/** How the code is changed for checkers, and only for them. */
export interface Adaptation {
  edits: Edit[];
  renames: Edit[];
  enclosures: Enclosure[];
  /** Statements on which a checker might have had more to say as they were written. */
  muted: Statement[];
  /** The names concerned, and sentences that tell the reader. */
  names: string[];
  notes: string[];
}

export const NO_ADAPTATION: Adaptation = {
  edits: [],
  renames: [],
  enclosures: [],
  muted: [],
  names: [],
  notes: [],
};

const isBareDeclaration = ({ keyword, tokens }: Statement): boolean => {
  const { annotation, value } = readDeclaration(keyword ? [] : tokens);
  return annotation.length > 0 && value.length === 0;
};

/** Declarations whose name is next read rather than assigned. */
function findNeverBound(variables: Occurrence[][]): Occurrence[] {
  return variables.flatMap((variable) =>
    variable.filter(({ role, statement }, index) => {
      const next = variable[index + 1];
      return role === "bind" && next && isRead(next) && isBareDeclaration(statement);
    }),
  );
}

/** `Tuple[T, *Ts]` or `TypeVar("T")` on a line of its own is meant as a type, but needs a name to be read as one. */
function nameShownTypes({ body }: Module): Edit[] {
  return body.flatMap(({ tokens, start, line }) => {
    const outer = tokens.flatMap(({ text, depth }) => (depth === 0 ? [text] : [])).join("");
    const first = tokens.find(({ depth }) => depth > 0);
    const label = /^(?:TypeVar|ParamSpec|NewType)\(\)$/.test(outer)
      ? /^["'](\w+)["']$/.exec(first?.text ?? "")?.[1]
      : undefined;
    const isType =
      /^(?:typing\.)?[A-Z]\w*[a-z]\w*\[\]$/.test(outer) &&
      first?.kind !== "string" &&
      first?.kind !== "number";
    return label || isType ? [insertAt(start, `${label ?? versionOf(SHOWN_TYPE, line)} = `)] : [];
  });
}

/** Some checkers give up on a file with a type comment where none can stand. */
function defuseRemarks({ comments, statements }: Module): Edit[] {
  return comments.flatMap(({ text, start, line }) => {
    const statement = TYPE_COMMENT.test(text) ? statements.findLast((each) => each.start < start) : undefined;
    return statement?.lastLine === line && !takesTypeComment(statement) ? [insertAt(start + 1, " -")] : [];
  });
}

const quoted = (names: Iterable<string>): string =>
  [...new Set(names)].map((name) => `\`${name}\``).join(", ");

/** Adapts what people write in a discussion to what they would write in a program. */
export function adaptIdioms(from: Source, supplied: Set<string>, isSession: boolean): Adaptation {
  const { module, isStub, claims, introduction } = from;
  const pointsAt = createPointer(claims, introduction);
  const { source, statements } = module;
  const variables = groupByVariable(module);
  const enclosures = findEnclosures(module).filter(
    ({ statements }) => !statements.some((statement) => pointsAt(statement, "placement")),
  );
  const members = new Set(enclosures.flatMap(({ what, statements }) => (what === "class" ? statements : [])));
  const outsideClasses = variables.filter(
    (variable) => !variable.some(({ role, statement }) => role === "bind" && members.has(statement)),
  );
  const { edits: renames, statements: repeated } = separateAlternatives(
    outsideClasses,
    supplied,
    isSession,
    pointsAt,
  );
  const neverBound = findNeverBound(
    outsideClasses.filter(
      (variable) => !isStub && !variable.some(({ statement }) => pointsAt(statement, "unbound")),
    ),
  );
  const bindings = neverBound.flatMap(({ statement }) => bindDeclared(source, statement, renames));
  const filled =
    source.includes("...") && !isStub
      ? statements.map((statement) =>
          pointsAt(statement, "ellipsis") ? [] : fillEllipses(source, statement, renames),
        )
      : [];
  const shownTypes = isSession ? [] : nameShownTypes(module);
  const declared = neverBound.map(({ token }) => token.text);
  const notes = [
    bindings.length > 0 && `Declared but never bound, so given a value: ${quoted(declared)}.`,
    repeated.size > 0 && `Declared again, so checked as an alternative: ${quoted(repeated.values())}.`,
    filled.some(({ length }) => length > 0) && "`...` is checked as a value that was left out.",
    shownTypes.length > 0 && "A type on a line of its own is given a name.",
    enclosures[0] && `Checked as part of a ${enclosures[0].what} that is not shown.`,
  ];
  return {
    edits: [
      ...enclosures.flatMap((enclosure) => enclose(source, enclosure)),
      ...shownTypes,
      ...defuseRemarks(module),
      ...renames,
      ...bindings,
      ...filled.flat(),
    ],
    renames,
    enclosures,
    muted: [...repeated.keys(), ...members, ...statements.filter((_, index) => filled[index]?.length)],
    names: [...new Set([...declared, ...repeated.values()])],
    notes: notes.filter((note) => typeof note === "string"),
  };
}
