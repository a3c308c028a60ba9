/** Which chapter of the public specification held each label in August 2026, for a store that lacks the chapter. */
const LABELS_BY_CHAPTER = {
  aliases: "type-aliases typealias type-statement newtype",
  annotations: `type-annotations missing-annotations valid-types type-expression annotation-expression
    expression-grammar forward-references annotating-methods`,
  callables: "callables annotating-args-kwargs unpack-kwargs callable callback-protocols",
  "class-compat": "class-compat classvar override",
  concepts: "type-system-concepts consistent assignable union-types",
  dataclasses: "dataclasses dataclass-transform",
  directives: `directives assert-type reveal-type type-ignore cast if-type-checking no-type-check
    version-and-platform-checks deprecated disjoint-base`,
  distributing: `distributing-type stub-files stub-file-syntax stub-file-supported-constructs stub-decorators
    packaging-typed-libraries mro library-interface import-conventions`,
  generics: `generics typevar-scoping generic-base-classes typevar-bound variance paramspec
    paramspec-valid-use-locations typevartuple args-as-typevartuple type-parameter-defaults self
    variance-inference`,
  glossary: "glossary",
  historical: `historical type-comments type-comments-function pos-only-double-underscore typing-union
    typing-optional unpack-pep646`,
  literal: "literal-types literal literal-legal-parameters literal-final-interactions literalstring",
  meta: "spec-meta",
  namedtuples: "namedtuple",
  narrowing: "type-narrowing typeguard typeis",
  overload: "overload argument-type-expansion",
  protocol: "protocols protocol-definition generic-protocols protocol-newtype-aliases runtime-checkable",
  qualifiers: "type-qualifiers at-final uppercase-final annotated",
  "special-types": "special-types any none noreturn never numeric-promotions type-brackets",
  tuples: "tuples",
  "type-forms": `type-forms typeform implicit-typeform-evaluation valid-type-expressions explicit-typeform-evaluation
    typeform-assignability`,
  "type-system": "type-system",
  typeddict: `typeddict typed-dictionaries typeddict-class-based-syntax required-notrequired required notrequired
    typeddict-functional-syntax typeddict-constructor typeddict-inheritance typeddict-assignability
    typeddict-mapping typeddict-dict typeddict-operations readonly`,
};

export const CHAPTER_OF_LABEL: ReadonlyMap<string, string> = new Map(
  Object.entries(LABELS_BY_CHAPTER).flatMap(([chapter, labels]) =>
    labels.split(/\s+/).map((label) => [label, chapter] as const),
  ),
);
