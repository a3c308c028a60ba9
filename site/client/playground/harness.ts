/** Python that runs a program, and reports its output, the value of each bare expression, and its claims. */
export const HARNESS = String.raw`
import ast, builtins, inspect, io, json, linecache, re, sys, traceback, types, typing

FILE = "example.py"
MOST_CHARACTERS, MOST_EVENTS = 100_000, 2_000
CONSTRUCTORS = {"set": set, "frozenset": frozenset}

# Checkers know reveal_type without an import, so examples use it without one.
builtins.reveal_type = typing.reveal_type


def literal(node):
    if isinstance(node, ast.Call) and getattr(node.func, "id", None) in CONSTRUCTORS:
        return CONSTRUCTORS[node.func.id](*map(literal, node.args))
    if isinstance(node, ast.Dict):
        return dict(zip(map(literal, node.keys), map(literal, node.values)))
    if isinstance(node, (ast.List, ast.Tuple, ast.Set)):
        return {ast.List: list, ast.Tuple: tuple, ast.Set: set}[type(node)](map(literal, node.elts))
    return ast.literal_eval(node)


def spelling(value):
    """Like repr, but free of the order of sets and dicts, which changes from run to run and means nothing."""
    if isinstance(value, dict):
        return "dict", sorted(repr(spelling(item)) for item in value.items())
    if isinstance(value, (set, frozenset)):
        return type(value).__name__, sorted(repr(spelling(item)) for item in value)
    if isinstance(value, (list, tuple)):
        return type(value).__name__, [spelling(item) for item in value]
    return repr(value)


def meaning(text):
    try:
        return spelling(literal(ast.parse(text.strip(), mode="eval").body))
    except Exception:
        return re.sub(r"0x[0-9a-fA-F]+|\s+|__main__\.", "", text).replace('"', "'")


class Run(io.TextIOBase):
    def __init__(self, claims, send):
        self.claims, self.send = claims, send
        self.characters = self.events = 0
        self.printed = ""

    def emit(self, kind, text, **fields):
        if self.characters > MOST_CHARACTERS or self.events > MOST_EVENTS:
            return
        self.send(json.dumps({"kind": kind, "text": text[:MOST_CHARACTERS], **fields}))
        self.characters += len(text)
        self.events += 1
        if self.characters > MOST_CHARACTERS or self.events > MOST_EVENTS:
            self.send('{"kind": "truncated"}')

    def write(self, text):
        if len(self.printed) < MOST_CHARACTERS:
            self.printed += text
        self.emit("output", text)
        return len(text)

    def raised(self):
        error = sys.exception()
        report = traceback.TracebackException.from_exception(error)
        own = [frame for frame in report.stack if frame.filename == FILE]
        report.stack = traceback.StackSummary.from_list(own)
        text = "".join(report.format())[-MOST_CHARACTERS:]
        missing = error.name if isinstance(error, ModuleNotFoundError) else None
        self.send(json.dumps({"kind": "exception", "text": text, "missingModule": missing}))

    def begin(self):
        self.printed = ""

    def end(self, _, value, line, expression, is_call):
        """Called with the value of each bare expression."""
        if value is not None or not is_call:
            self.emit("value", repr(value), expression=expression)
        claimed = self.claims.pop(str(line), None)
        if claimed is not None:
            shown = self.printed if value is None and self.printed else self.printed + repr(value)
            holds = meaning(claimed) in (meaning(shown), meaning(str(value)))
            self.send(json.dumps({"kind": "claim", "line": line, "holds": holds, "text": shown.strip()[:2000]}))


def placed(code, where):
    statement = ast.parse(code).body[0]
    for part in ast.walk(statement):
        ast.copy_location(part, where)
    return statement


class ShowValues(ast.NodeTransformer):
    def __init__(self, source, claims):
        self.source, self.claims, self.depth = source, claims, 0

    def visit_Module(self, node):
        """A session often shows a traceback and goes on, so an exception does not hide the claims after it."""
        self.generic_visit(node)
        last_claim = max(map(int, self.claims), default=0)
        for index, statement in enumerate(node.body):
            is_prologue = isinstance(statement, (ast.Import, ast.ImportFrom)) or (index == 0 and ast.get_docstring(node))
            if statement.end_lineno < last_claim and not is_prologue:
                node.body[index] = placed("try: pass\nexcept Exception: __run__.raised()", statement)
                node.body[index].body = [statement]
        return node

    def visit_FunctionDef(self, node):
        self.depth += 1
        self.generic_visit(node)
        self.depth -= 1
        return node

    visit_AsyncFunctionDef = visit_ClassDef = visit_FunctionDef

    def visit_Expr(self, node):
        value = node.value
        is_placeholder = isinstance(value, ast.Constant) and (value.value is ... or isinstance(value.value, str))
        is_call = isinstance(value, (ast.Call, ast.Await, ast.Yield, ast.YieldFrom))
        # Inside a function a call is made for its effect, and a string or dots are a docstring or a stub.
        if str(node.lineno) not in self.claims and (is_placeholder or (self.depth and is_call)):
            return node
        expression = ast.get_source_segment(self.source, node)
        call = placed(f"__run__.end(__run__.begin(), 0, {node.lineno}, {expression!r}, {is_call})", node)
        call.value.args[1] = value
        return call


async def run_program(request, send):
    request = json.loads(request)
    source, claims = request["source"], request["claims"]
    run = sys.stdout = sys.stderr = builtins.__run__ = Run(claims, send)
    sys.stdin = io.StringIO()
    module = sys.modules["__main__"] = types.ModuleType("__main__")
    linecache.cache[FILE] = (len(source), None, source.splitlines(True), FILE)
    try:
        tree = ShowValues(source, claims).visit(ast.parse(source, FILE))
        code = compile(tree, FILE, "exec", ast.PyCF_ALLOW_TOP_LEVEL_AWAIT, dont_inherit=True)
        if inspect.iscoroutine(pending := eval(code, module.__dict__)):
            await pending
    except BaseException:
        run.raised()
`;
