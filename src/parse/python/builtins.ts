const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const BUILTINS = words(
  `abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile complex
   copyright credits delattr dict dir divmod enumerate eval exec exit filter float format frozenset getattr globals
   hasattr hash help hex id input int isinstance issubclass iter len license list locals map max memoryview min next
   object oct open ord pow print property quit range repr reversed round set setattr slice sorted staticmethod str
   sum super tuple type vars zip Ellipsis NotImplemented reveal_locals
   __annotations__ __builtins__ __class__ __debug__ __doc__ __file__ __import__ __loader__ __module__ __name__
   __package__ __path__ __qualname__ __spec__
   ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError BrokenPipeError
   BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError ConnectionRefusedError
   ConnectionResetError DeprecationWarning EOFError EncodingWarning EnvironmentError Exception ExceptionGroup
   FileExistsError FileNotFoundError FloatingPointError FutureWarning GeneratorExit IOError ImportError ImportWarning
   IndentationError IndexError InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError
   ModuleNotFoundError NameError NotADirectoryError NotImplementedError OSError OverflowError
   PendingDeprecationWarning PermissionError ProcessLookupError PythonFinalizationError RecursionError ReferenceError
   ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration SyntaxError SyntaxWarning SystemError
   SystemExit TabError TimeoutError TypeError UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError
   UnicodeTranslateError UnicodeWarning UserWarning ValueError Warning ZeroDivisionError`,
);

const PYTHON_2_BUILTINS = words(
  "apply basestring cmp execfile long raw_input StandardError unichr unicode xrange",
);

export const isBuiltin = (name: string): boolean => BUILTINS.has(name);

export const isPython2Builtin = (name: string): boolean => PYTHON_2_BUILTINS.has(name);
