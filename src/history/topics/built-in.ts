export interface BuiltInTopic {
  id: string;
  title: string;
  summary: string;
  peps: number[];
  /** The chapters of the specification that state its rules today, by name. */
  chapters: string[];
  /** Takes in any other proposal or thread with this in its title. */
  titles: RegExp;
}

/** The main typing features, TypedDict first. A curation file can add topics, and add to these. */
export const BUILT_IN_TOPICS: readonly BuiltInTopic[] = [
  {
    id: "typeddict",
    title: "TypedDict",
    summary:
      "Dictionaries with known keys: which are required, which are read-only, and what else they may hold.",
    peps: [589, 655, 692, 705, 728, 764, 821],
    chapters: ["typeddict"],
    titles: /\btyped ?(?:dict|mapping)/i,
  },
  {
    id: "type-hints",
    title: "Type hints",
    summary:
      "The foundations: gradual typing, annotations for functions and variables, and who decides their meaning.",
    peps: [482, 483, 484, 526, 729, 3107],
    chapters: ["concepts", "annotations", "special-types"],
    titles: /\btype[ -]?hint(?:s|ing)?\b|\b(?:gradual|optional static) typing\b|\bvariable annotations\b/i,
  },
  {
    id: "annotations",
    title: "Evaluation of annotations",
    summary:
      "When annotations are evaluated, how forward references work, and what is left for use at run time.",
    peps: [563, 649, 749, 781, 3107],
    chapters: ["annotations"],
    titles:
      /\b(?:postponed|deferred|lazy|delayed) (?:evaluation of )?annotations\b|\bforward references?\b|\bget_type_hints\b|\bTYPE_CHECKING\b/i,
  },
  {
    id: "protocols",
    title: "Protocols",
    summary: "Structural subtyping: describing an object by its members instead of its base classes.",
    peps: [544, 688, 767],
    chapters: ["protocol"],
    titles:
      /\bstructural (?:sub)?typ|\btyping\.Protocol\b|\bruntime.checkable\b|\bstatic duck typing\b|\bcallback protocols?\b/i,
  },
  {
    id: "generics",
    title: "Generics",
    summary: "Type variables and their syntax, variance, defaults and variadic forms.",
    peps: [560, 585, 646, 673, 695, 696, 718],
    chapters: ["generics"],
    titles:
      /\bTypeVar(?:Tuple)?s?\b|\bgenerics\b|\btype (?:parameters?|variables?)\b|\b(?:co|contra)variance\b/i,
  },
  {
    id: "callables",
    title: "Callables",
    summary: "The types of functions: parameter lists, decorators, keyword arguments and overloads.",
    peps: [612, 677, 692, 821],
    chapters: ["callables", "overload"],
    titles: /\bParamSpec\b|\bcallable (?:types?|syntax)\b|\btyping\.Callable\b|\bCallable\[|@overload\b/i,
  },
  {
    id: "narrowing",
    title: "Narrowing",
    summary: "What a checker may conclude from a test, and functions that tell it more.",
    peps: [647, 724, 742, 800],
    chapters: ["narrowing"],
    titles: /\btype ?guards?\b|\bTypeIs\b|\bnarrowing\b/i,
  },
  {
    id: "literals",
    title: "Literal types",
    summary: "Types that stand for particular values, and for strings written in the program.",
    peps: [586, 661, 675],
    chapters: ["literal"],
    titles: /\bliteral (?:string )?types?\b|\bLiteralString\b|\bLiteral\[/i,
  },
  {
    id: "unions-and-aliases",
    title: "Unions, aliases and type expressions",
    summary: "Writing types: unions, names for types, and types as values.",
    peps: [604, 613, 645, 695, 747, 827],
    chapters: ["aliases", "type-forms"],
    titles: /\bunion (?:types?|syntax)\b|\btype ?alias|\bType(?:Form|Expr)\b|\bintersection types?\b/i,
  },
  {
    id: "qualifiers",
    title: "Final, read-only and override",
    summary: "Marks that say what may be assigned, overridden or still used.",
    peps: [591, 698, 702, 705, 767],
    chapters: ["qualifiers", "class-compat"],
    titles: /\btyping\.(?:final|override|deprecated)\b|@(?:final|override)\b|\bReadOnly\[|\bClassVar\b/i,
  },
  {
    id: "metadata",
    title: "Annotated and metadata",
    summary: "Other information beside a type, and libraries that build classes from annotations.",
    peps: [557, 593, 681, 712, 727, 746, 835],
    chapters: ["dataclasses", "qualifiers"],
    titles: /\btyping\.Annotated\b|\bAnnotated(?:\[| metadata)|\bdataclass.transform/i,
  },
  {
    id: "stubs",
    title: "Stubs and distribution",
    summary: "How type information is packaged and found.",
    peps: [561],
    chapters: ["distributing"],
    titles: /\btypeshed\b|\bstub (?:files?|packages?)\b|\btype stubs?\b|\bpy\.typed\b/i,
  },
];
