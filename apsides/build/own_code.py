"""Runs a teacher's Python files: from their source, beside their neighbours, with what they read traced."""

import ast
import builtins
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any

from apsides.build.handover import Handover
from apsides.build.process import PACKAGES
from apsides.build.tracing import Trace, patched

_CALL = "__apsides_call__"
_OPEN_NOTHING = {"abs", "float", "int", "isinstance", "len", "max", "min", "range", "round", "sum", "super"}
_MATHEMATICS = {"array", "cos", "cross", "exp", "hypot", "norm", "sin", "sqrt", "tan"}
_NO_PATH = (ast.Lambda, ast.Compare, ast.UnaryOp)
_COMPILE_BYTECODE = {"numba", "taichi"}  # these read a function's code, and must find it as it was written


@contextmanager
def running(trace: Trace) -> Iterator[None]:
    """Within it, each Python file that is neither ours nor a library's is the teacher's."""
    get_code, to_code = SourceFileLoader.get_code, SourceFileLoader.source_to_code

    def is_own(loader: SourceFileLoader, path: str) -> bool:
        return (
            loader.name.partition(".")[0] not in PACKAGES and trace.owner(Path(path).absolute()) == "teacher"
        )

    def from_source(loader: SourceFileLoader, name: str) -> CodeType | None:
        """Bytecode is never used: it would miss a second save within one second."""
        if not is_own(loader, path := loader.get_filename(name)):
            return get_code(loader, name)
        return loader.source_to_code(loader.get_data(path), path)

    def compiled(loader: SourceFileLoader, data: Any, path: Any, *more: Any, **options: Any) -> CodeType:
        if not is_own(loader, path):
            return to_code(loader, data, path, *more, **options)
        trace.own_files.add(str(path))
        return compile(_announcing(ast.parse(data, path)), path, "exec", dont_inherit=True)

    with ExitStack() as exits:
        exits.callback(_forget, trace)
        exits.enter_context(patched(sys, "path", [*sys.path, str(trace.home)]))
        exits.enter_context(patched(sys, "meta_path", [*sys.meta_path, _Missing(trace)]))
        exits.enter_context(patched(SourceFileLoader, "get_code", from_source))
        exits.enter_context(patched(SourceFileLoader, "source_to_code", compiled))
        setattr(builtins, _CALL, Handover(trace).call)
        exits.enter_context(trace.running())
        yield


class _Missing:
    """The last of the finders, which hears of each module that is nowhere: the teacher may yet write it."""

    def __init__(self, trace: Trace) -> None:
        self._trace = trace

    def find_spec(self, name: str, folders: Sequence[str] | None, _target: object = None) -> None:
        for folder in sys.path if folders is None else folders:
            for suffix in ("", ".py"):
                path = Path(folder, name.rpartition(".")[2] + suffix)
                self._trace.quietly(self._trace.note, "presence", path)


def _forget(trace: Trace) -> None:
    for name, module in list(sys.modules.items()):
        if getattr(module, "__dict__", {}).get("__file__") in trace.own_files:
            del sys.modules[name]


def _announcing(tree: ast.Module) -> ast.Module:
    """The code with each `f(x)` that could be given a path as `_CALL(f, x)()`. Lines and frames are kept."""
    nodes = list(ast.walk(tree))
    imported = [each.name for node in nodes if isinstance(node, ast.Import) for each in node.names]
    imported += [node.module or "" for node in nodes if isinstance(node, ast.ImportFrom)]
    if _COMPILE_BYTECODE.intersection(name.partition(".")[0] for name in imported):
        nodes = [node for part in tree.body if not _is_decorated(part) for node in ast.walk(part)]
    # A tight numerical loop should not pay for this. The file's functions announce their own calls.
    spared = _OPEN_NOTHING | {
        part.name for part in tree.body if isinstance(part, ast.FunctionDef) and not part.decorator_list
    }
    for node in nodes:
        if isinstance(node, ast.Call) and not _is_spared(node.func, spared):
            values = [*node.args, *(keyword.value for keyword in node.keywords)]
            if not all(map(_is_no_path, values)):
                announce = ast.copy_location(ast.Name(_CALL, ast.Load()), node)
                inner = ast.Call(announce, [node.func, *node.args], node.keywords)
                node.func, node.args, node.keywords = ast.copy_location(inner, node), [], []
    return tree


def _is_spared(function: ast.expr, names: set[str]) -> bool:
    if isinstance(function, ast.Attribute):
        return getattr(function.value, "id", "") == "math" or function.attr in _MATHEMATICS
    return getattr(function, "id", "") in names | _MATHEMATICS


def _is_decorated(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.FunctionDef) and bool(statement.decorator_list)


def _is_no_path(value: ast.expr) -> bool:
    if isinstance(value, ast.Constant):
        return not isinstance(value.value, str | bytes)
    if isinstance(value, ast.BinOp):
        return isinstance(value.op, ast.Sub | ast.Mult | ast.Pow | ast.MatMult)
    return isinstance(value, _NO_PATH)
