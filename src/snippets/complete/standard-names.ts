const words = (text: string): string[] => text.split(/\s+/);

/** In `typing` since Python 3.8, so every release of every checker knows them. */
const OLD_TYPING = words(
  `AbstractSet Any AnyStr AsyncContextManager AsyncGenerator AsyncIterable AsyncIterator Awaitable BinaryIO Callable
   ChainMap ClassVar Collection Container ContextManager Coroutine Counter DefaultDict Deque Dict Final ForwardRef
   FrozenSet Generator Generic Hashable IO ItemsView Iterable Iterator KeysView List Literal Mapping MappingView Match
   MutableMapping MutableSequence MutableSet NamedTuple NewType NoReturn Optional Pattern Protocol Reversible Sequence
   Set Sized SupportsAbs SupportsBytes SupportsComplex SupportsFloat SupportsIndex SupportsInt SupportsRound
   TYPE_CHECKING Text TextIO Tuple Type TypeVar TypedDict Union ValuesView cast final get_args get_origin
   get_type_hints no_type_check overload runtime_checkable`,
);

/** In `typing` by Python 3.14. A checker learns such a name in `typing_extensions` first. */
const NEW_TYPING = words(
  `Annotated Concatenate LiteralString Never NoDefault NotRequired ParamSpec ParamSpecArgs ParamSpecKwargs ReadOnly
   Required Self TypeAlias TypeAliasType TypeGuard TypeIs TypeVarTuple Unpack assert_never assert_type
   dataclass_transform get_overloads get_protocol_members is_protocol is_typeddict override reveal_type`,
);

const BY_MODULE = {
  abc: "ABC ABCMeta abstractmethod abstractproperty",
  collections: "OrderedDict UserDict UserList defaultdict deque namedtuple",
  contextlib:
    "AbstractAsyncContextManager AbstractContextManager ExitStack asynccontextmanager contextmanager",
  contextvars: "ContextVar",
  copy: "deepcopy",
  dataclasses: "InitVar KW_ONLY asdict astuple dataclass field make_dataclass",
  datetime: "date datetime timedelta timezone",
  decimal: "Decimal",
  enum: "Enum EnumMeta Flag IntEnum IntFlag StrEnum auto",
  fractions: "Fraction",
  functools:
    "cache cached_property lru_cache partial partialmethod reduce singledispatch total_ordering wraps",
  inspect: "get_annotations",
  io: "BytesIO StringIO",
  itertools: "islice zip_longest",
  operator: "attrgetter itemgetter",
  os: "PathLike",
  pathlib: "Path PurePath",
  pprint: "pprint",
  types: `EllipsisType FunctionType GenericAlias MappingProxyType MethodType ModuleType NoneType SimpleNamespace
    TracebackType UnionType`,
  typing_extensions: "Buffer Doc NoExtraItems TypeForm deprecated disjoint_base",
  uuid: "UUID",
};

const MODULE_OF = new Map(
  Object.entries(BY_MODULE).flatMap(([module, names]) => words(names).map((name) => [name, module] as const)),
);

/** Modules that are seldom the name of a variable. */
const MODULES = new Set(
  words(
    `abc annotationlib argparse ast asyncio base64 bisect builtins codecs collections contextlib contextvars copy csv
     ctypes dataclasses datetime decimal dis enum errno fractions functools gc glob hashlib heapq importlib inspect io
     ipaddress itertools json locale logging marshal math multiprocessing numbers operator os pathlib pickle platform
     pprint random re shutil signal socket sqlite3 ssl statistics struct subprocess sys sysconfig tempfile textwrap
     threading time timeit traceback types typing typing_extensions unicodedata unittest uuid warnings weakref`,
  ),
);

/** Submodules that importing their package does not bring. */
const SUBMODULES =
  /^(?:collections\.abc|importlib\.(?:abc|machinery|util)|unittest\.mock|logging\.(?:config|handlers))$/;

/** Features that came to a name long after it came to `typing`. */
const TYPE_VARIABLE_DEFAULT = /TypeVar\([^)]{0,200}\b(?:default|infer_variance) ?=/;
const CLOSED_TYPED_DICT = /\b(?:closed|extra_items) ?=/;

export interface Import {
  /** Null for `import name`. */
  from: string | null;
  /** Where checkers are told to look instead; null if they need no import. */
  checkersFrom: string | null;
  name: string;
}

export const isStandardModule = (name: string): boolean => MODULES.has(name);

export const isTypingName = (name: string): boolean => OLD_TYPING.includes(name) || NEW_TYPING.includes(name);

/** Names of `typing` that authors also give to classes of their own. */
export const isEverydayName = (name: string): boolean =>
  /^(?:Collection|Container|Counter|Match|Pattern|Text)$/.test(name);

/** The imports that give a name its usual meaning in code with this text. */
export function standardImports(name: string, text: string): Import[] {
  if (name === "TypedDict" && CLOSED_TYPED_DICT.test(text))
    return [{ from: "typing_extensions", checkersFrom: "typing_extensions", name }];
  if (name === "reveal_type") return [{ from: "typing", checkersFrom: null, name }];
  if (isTypingName(name)) {
    const isNew = NEW_TYPING.includes(name) || (name === "TypeVar" && TYPE_VARIABLE_DEFAULT.test(text));
    return [{ from: "typing", checkersFrom: isNew ? "typing_extensions" : "typing", name }];
  }
  const members = MODULES.has(name)
    ? [...text.matchAll(new RegExp(`(?<![\\w.])${name}\\.\\w+`, "g"))].map(([member]) => member)
    : [];
  const isClassMember =
    name === "datetime" && !members.some((member) => /\.(?:date|time|tzinfo|UTC)\w*$/.test(member));
  if (members.length > 0 && !isClassMember) {
    const submodules = members.filter((member) => SUBMODULES.test(member));
    return [...new Set([name, ...submodules])].map((module) => ({
      from: null,
      checkersFrom: null,
      name: module,
    }));
  }
  const from = MODULE_OF.get(name);
  // `field` and `date` are variables unless they are called or annotate something.
  const isVariable =
    /^(?:auto|cache|date|datetime|field|partial|timezone)$/.test(name) &&
    !new RegExp(`(?:@|: |-> |\\[)${name}\\b(?![.[])|\\b${name}(?:\\(|\\.(?:now|today|from))`).test(text);
  return from && !isVariable ? [{ from, checkersFrom: from, name }] : [];
}
