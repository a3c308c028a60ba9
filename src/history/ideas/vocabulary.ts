function wordSet(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

/** Words that carry no subject, and the verbs with which any idea's title begins. */
export const STOP_WORDS =
  wordSet(`a about above actually add added adding adds after again against all allow allowed
  allowing allows almost already also although always am an and another any anything are aren as at be because been
  before being below between both but by can cannot could couldn did didn do does doesn doing don done down during
  each either else enough etc even ever every for from further get gets getting go going got had has hasn have haven
  having he her here him his how however if in instead into introduce introducing is isn it its itself just let like
  ll made make makes making many may maybe me might more most much must my no nor not nothing now of off often on
  once one ones only or other others otherwise our out over own pep peps perhaps probably provide providing quite
  rather re really same shall she should shouldn simply since so some something still such support supported
  supporting supports than that the their them themselves then there therefore these they thing things think this
  those though through thus to too under unless until up us use used uses using ve very via vs want was wasn way ways
  we well were what when where whether which while who why will with within without won would wouldn yes yet you your`);

/** The commonest other words of python-dev. Such a word alone says little of which idea is meant. */
export const COMMON_WORDS = wordSet(`able accept access actual additional address advantage agree alternative
  amount answer anyone anyway api appear application apply approach appropriate argue argument ask assume attribute
  author automatically available avoid aware back backward bad base basic become behavior behaviour believe benefit
  best better big bit block break bring bug build call care case cause certain chance change check choice choose
  claim class clean clear close code come comment common community compare compatible compatibility complete complex
  complexity complicated concept concern confusing consider consistent contain context continue control copy core
  correct cost couple course create current custom data day deal decide decision default define definition depend
  describe design detail determine developer difference different difficult direct directly discuss discussion
  document documentation doubt due early earlier easier easily easy effect effort enable end ensure entire entirely
  environment equivalent error especially exact exactly example except exception exist existing expect experience
  explain explicit explicitly extra fact fail fairly far fast feature feel few figure file find fine first fix follow
  force form format forward found free full fully function future general generally give given goal good great group
  guess hand handle happen happy hard head help high hope idea ignore imagine immediately implement implementation
  import important improve include indeed information initial inside instance intend interest internal involve issue
  keep kind know known lack language large last later latter lead learn least leave left length less level library
  likely limit line list little local long longer look lot main maintain major match matter mean meaning meant
  mechanism member mention message method mind minor miss mode modify module moment mostly move multiple name
  necessary need never new next nice normal note notice number object obvious obviously offer old open operation
  opinion option order original output outside package parameter part particular pass past people performance person
  personally place plan please point position possible possibly potential practice prefer present pretty prevent
  previous problem process produce program project proper proposal propose public purpose put python question quick
  raise rationale read real reason reasonable recent refer reference regular reject relate release relevant rely
  remain remember remove replace report request require requirement rest result return right rule run safe say second
  section see seem seen semantics sense separate set several short show side significant similar simple simpler
  single situation slightly small solution solve someone sometimes soon sort sound source special specific
  specification specify standard start state statement step stop store strong stuff style suggest suggestion suppose
  sure system take talk tell term test text third thought thread three time today together tool top topic treat tried
  trivial true try turn two type typically understand update usage useful user usual usually valid value variable
  various version view wait whatever whole wonder word work world worry worse worth write written wrong year`);

/** Python's own special names and decorators, which an example uses without proposing them. */
export const STANDARD_CODE =
  /^(?:__(?:[ir]?(?:add|sub|mul|matmul|truediv|floordiv|div|mod|pow|and|or|xor|[lr]shift)|(?:get|set|del)(?:item|attr|attribute|state)?|a?(?:iter|next|enter|exit)|init|init_subclass|post_init|new|call|len|repr|str|bytes|bool|int|float|index|hash|eq|ne|[lg][te]|contains|reversed|await|neg|pos|abs|invert|format|dir|name|qualname|doc|class|class_getitem|dict|slots|module|main|future|all|file|mro|bases|annotations|args|origin|parameters|match_args|cause|context|traceback|prepare|set_name|mro_entries|subclasses|missing|length_hint|fspath|reduce|reduce_ex|copy|deepcopy|spec|loader|package|path|version|builtins|globals|code|closure|defaults|kwdefaults|wrapped|signature|self|func|weakref|debug|import|subclasshook|(?:instance|subclass)check|(?:required|optional)_keys|total)__|@(?:property|staticmethod|classmethod|abstractmethod|overload|dataclass|wraps|functools|typing|abc|contextmanager)|(?:metaclass|total|bound|covariant|contravariant)=)$/;

/** Spelled like code, and spoken of everywhere. */
export const PRODUCT_NAMES = wordSet(
  "GitHub IronPython MicroPython MyPy NumPy OpenSSL PyCharm PyPI PyPy PyTorch SciPy TensorFlow macOS",
);

/** What `typing` and `typing_extensions` define. */
export const TYPING_NAMES =
  wordSet(`AbstractSet Annotated Any AnyStr AsyncContextManager AsyncGenerator AsyncIterable AsyncIterator Awaitable BinaryIO
  Buffer ByteString Callable CapsuleType ChainMap ClassVar Collection Concatenate Container ContextManager Coroutine
  Counter DefaultDict Deque Dict Doc Final Format ForwardRef FrozenSet Generator Generic GenericAlias GenericMeta
  Hashable IO ItemsView Iterable Iterator KeysView List Literal LiteralString Mapping MappingView Match
  MutableMapping MutableSequence MutableSet NamedTuple Never NewType NoDefault NoExtraItems NoReturn NotRequired
  Optional OrderedDict ParamSpec ParamSpecArgs ParamSpecKwargs Pattern Protocol ReadOnly Reader Required Reversible
  Self Sentinel Sequence Set Sized SupportsAbs SupportsBytes SupportsComplex SupportsFloat SupportsIndex SupportsInt
  SupportsRound Text TextIO Tuple Type TypeAlias TypeAliasType TypeForm TypeGuard TypeIs TypeVar TypeVarTuple
  TypedDict TypingMeta Union Unpack ValuesView Writer`);
