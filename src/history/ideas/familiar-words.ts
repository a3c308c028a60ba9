/** One form of each of the other words among the 2,600 that most python-dev mails of 2011 to 2013 use. */
export const FAMILIAR_WORDS: readonly string[] = `
  ability absence absolutely abstract accidentally according account accuracy accurate achieve across act
  action active adjusted admit adoption advance advice advocating affect afraid ago agreement ahead algorithm
  alias allocated alone along alpha altogether ambiguous among analysis announce annoying anybody anymore
  anywhere apart apologies app apparently appreciate approved arbitrary architecture archives area arise
  arithmetic around array article aside aspects assert assignment associated assumption ast atomic attached
  attack attempt attention automated average away background backport bar bare barrier basis became beginners
  beginning behalf behave behind belongs benchmark besides bet beta beyond bigger biggest bikeshedding binary
  blog body bootstrapping bother bound box braces branch breakage brevity broke broken brought browser buffer
  bugfix buggy buildbot built builtin bunch bundle burden bytecode bytes cache callable callback caller came
  candidate canonical carefully catch category caught certainly certificate cffi chain challenge changesets
  char characteristics characters checkin checkout child chose chosen chunks circumstances clarification
  clarify cleaner cleanly cleanup clearer clearly click client clock clone closer codebase codecs collections
  collisions combination comfortable command commit committer commonly comparison compelling compiler
  complain complaints compliance components compromise computer conclusion concrete condition confident
  config configuration conflicts conform connection consensus consequences conservative consideration console
  constant constraints construct constructor consumption contact content contrast contribute contributors
  controversial convenience convention conversion convert convinced cool corner correctly corresponding count
  counter cover coverage cpython crash crazy creation critical cross ctypes curious cut cycle database date
  datetime dead debate debug decent decimal declare decoding decorator dedicated deep def delay delegate
  delete deliberately deprecation description descriptor desired despite detect devguide devs dict dictionary
  diff difficulty dig directory disable disagree discovered disk dislike dispatch display distinction
  distinguish distribution distros distutils docs docstrings doctest domain double download draft draw drop
  dummy duplicate dynamic ease easiest ecosystem edge edit editor efficient eggs elements eliminate elsewhere
  email embedded empty encoding encountered encourage enforce entry enum enumeration equal escape essentially
  established event eventually everybody everyone everything everywhere evidence excellent exec execution
  exercise exit expand expensive experienced experimental explanation expose expression extended extension
  extent external extract extremely face factor failure fair fall fallback false familiar fashion faster
  fault favor favour fax fear feasible feedback felt fewer field filename filesystem fill filter final
  finished fit flag flexibility float flow flufl focus focused folks foo forever forget forgive forgot
  forgotten fork formally former forum four frame framework freely freeze frequently fresh friendly friends
  front frozen frozendict fun fundamental gain garbage gave gcc git glad global goes gone gotten grammar
  greater greatly grow guarantee guide guidelines hack half handler handy happily harder hardly hardware harm
  hash hate header hear heard heavily held helper hence hidden hide hierarchy higher highest highly hint
  historical history hit hold home honest honestly hook hopefully host hours huge human hundreds hurt ideal
  identical identify idiom immutable impact implications implicit implicitly implies importantly importlib
  impossible impression inclined inclusion incompatible incomplete inconsistent incorrect incorrectly
  increase incremental independent index indicate indirectly individual infinite info infrastructure
  inheritance inline input insert inspect install instructions int integer integration intent intentionally
  interactive interface intermediate interpreter introduced introduction introspection invalid invocation
  invoke irrelevant items iteration jeudi job join json jump justification justify kept kernel key keyword
  kill knew knowledge larger late latest launch launcher layer layout lazy leak legacy legal legitimate lets
  lib license life light link literal live load loader location lock log logic lookup loop loose lose lost
  love low lower lundi machine machinery macros magic mai mailing mainly maintenance manager manipulation
  manner manually mapping mardi marked marker mars master math maximum meaningful measure meet memory
  memoryview mercredi mercurial merely merge mess metaclass metadata middle migration mine minimal minimum
  minutes misleading mistake misunderstanding misunderstood mixed model modern modification monotonic months
  morph morpheus motivation multiprocessing mutable myself naive namespace nanosecond narrow native nature
  near nearly necessarily negative neither nested network newer nicer nobody nodes noise none notation notion
  numeric numpy obscure obsolete occasionally occur odd official okay older ongoing online onto opcode
  opportunity opposed opposite optimization ordinary orthogonal ought outcome outdated overall overhead
  override page pain pair paragraph parallel parent parser parsing partial participate particularly party
  patch path pattern pay per perfect perfectly period permission perspective phone pick pickle piece pip
  pkgutil plain platform play plenty plus pointer policy poor popular portable porting post power precedent
  precisely prefix prepared presence preserve presumably previously primarily primary principle print prior
  private problematic procedure production programmers progress promise promote proof properly property
  protect protocol prototype prove provided provisional published pull pure push pydoc pypy quality quickly
  quo race ran random range rare rate raw reach readable reader ready realised reality realize rebase recall
  receive recognize recommend record red reduce redundant referenced reflect regarding regardless regex
  register registration registry regression regrtest regularly relationship relative reliable remote rename
  repeat replies repo repository repr represent representation reproduce research reserved resize resolution
  resolve resource respect respond response restore restricted retrieve reuse reverse revert review revision
  rewrite rewritten rid ride risk robust role room root roughly round route runtime safer said sake sandbox
  sane save saw scenario schedule scheme scope script search security seed select self send sensible
  sensitive sent sentence sequence series serious seriously serve server service setup setuptools share
  shebang shell ship shorter shown signal signature signed significantly silently silly similarly simplest
  simplify site six size skip slave slight slot slow slower smaller socket software solely somebody somehow
  somewhat somewhere sorry space speaking spec speed speedup spelling spend spent split spread square
  stability stable stack stage stand standalone startup stat static statistics status stay stdlib steady
  stick storage story str straight straightforward strange strategy stream strict strictly strikes string
  strip strongly struct structure stuck students stupid subclass subject submit subprocess subsequent subset
  substantially subtle succeed successful successfully suddenly suffer sufficient suitable suite summary
  summit super supply surprised suspect svn switch symlink syntax sys sysconfig table tag taken target task
  team technical technique temporary tend terminology thanks theory thin thinking thousands throw ticket
  timeout timer timestamps timezone tip title told took totally touch towards trace traceback tracemalloc
  track tracker transition tree trick tricky trigger trouble truly trunk trust tuple tweak twice ugly
  ultimately unable unchanged unclear undefined underlying underscore understood undocumented unexpected
  unfortunate unicode unicodeobject unique unit unittest unknown unlikely unnecessary unrelated untrusted
  unusual upgrade upload upon upstream urllib usable useless utility valuable van variant variety venv verify
  versus virtual virtualenv visible volunteer vote vulnerable wanted warning waste web website week weird
  welcome went wheel whenever whereas whitespace whose wide wider wiki wild willing win windows wish
  workaround workflow worst worthwhile wrap wrapper www xml yield yourself zero zip zipfile`
  .trim()
  .split(/\s+/);
