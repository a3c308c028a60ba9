/** A piece of typing syntax and the PEP that brought it in. */
export interface Construct {
  name: string;
  pep: number;
  pattern: RegExp;
}

/** Names that nothing but `typing` is likely to define. */
const NAMES: [pep: number, ...names: string[]][] = [
  [484, "TypeVar", "NewType", "no_type_check", "AnyStr"],
  [526, "ClassVar"],
  [544, "runtime_checkable"],
  [560, "__class_getitem__", "__mro_entries__"],
  [585, "GenericAlias"],
  [589, "TypedDict"],
  [612, "ParamSpec"],
  [613, "TypeAlias"],
  [646, "TypeVarTuple"],
  [647, "TypeGuard"],
  [649, "__annotate__"],
  [655, "NotRequired"],
  [675, "LiteralString"],
  [681, "dataclass_transform"],
  [695, "TypeAliasType"],
  [742, "TypeIs"],
  [747, "TypeForm"],
  [749, "annotationlib"],
  [800, "disjoint_base"],
];

/** Names that other libraries use too, and syntax: these count only in their typing form. */
const FORMS: [pep: number, name: string, pattern: RegExp][] = [
  [484, "Generic[...]", /\bGeneric\[/],
  [484, "@overload", /^[ \t]*@(?:typing\.)?overload$/m],
  [
    544,
    "Protocol",
    /^[ \t]*class \w+(?:\[[^\n]{0,80}\])?\((?:[^\n()]{0,120}, ?)?(?:typing\.)?Protocol[[,)]/m,
  ],
  [563, "from __future__ import annotations", /\bfrom __future__ import annotations\b/],
  [586, "Literal[...]", /\bLiteral\[/],
  [591, "Final", /: ?(?:typing\.)?Final\b/],
  [591, "@final", /^[ \t]*@(?:typing\.)?final$/m],
  [593, "Annotated[...]", /\bAnnotated\[/],
  [612, "Concatenate[...]", /\bConcatenate\[/],
  [646, "Unpack[Ts]", /\*args: ?(?:Unpack\[|\*)/],
  [655, "Required[...]", /\bRequired\[/],
  [673, "Self", /-> ?"?(?:typing\.)?Self\b/],
  [692, "**kwargs: Unpack[...]", /\*\*\w+: ?(?:typing\.)?Unpack\[/],
  [695, "type parameter syntax", /^[ \t]*(?:(?:def|class) \w+\[\*{0,2}[A-Z]|type [A-Z]\w*(?:\[| = ))/m],
  [696, "TypeVar(default=...)", /\bTypeVar\([^\n()]{0,120}\bdefault=/],
  [698, "@override", /^[ \t]*@(?:typing\.)?override$/m],
  [
    702,
    "@deprecated",
    /^[ \t]*@(?:warnings|typing_extensions)\.deprecated\(|\b(?:warnings|typing_extensions) import deprecated\b/m,
  ],
  [705, "ReadOnly[...]", /\bReadOnly\[/],
  [727, "Doc(...)", /, ?Doc\(["']/],
  [728, "closed=True", /^[ \t]*class [^\n]{0,160}\bclosed=(?:True|False)/m],
  [728, "extra_items=", /\bextra_items=/],
  [764, "TypedDict[{...}]", /\bTypedDict\[\{/],
  [821, "Callable[[Unpack[...]], ...]", /\bCallable\[\[[^\n]{0,80}\bUnpack\[(?!Ts\b|[Tt]uple)/],
];

export const CONSTRUCTS: readonly Construct[] = [
  ...NAMES.flatMap(([pep, ...names]) =>
    names.map((name) => ({ name, pep, pattern: new RegExp(`\\b${name}\\b`) })),
  ),
  ...FORMS.map(([pep, name, pattern]) => ({ name, pep, pattern })),
];
