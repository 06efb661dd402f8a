"""One wrong operator or constant, or one deleted check, in the running program and in no file."""

import ast
import gc
import sys
from collections.abc import Collection, Iterator
from functools import cache
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType, FunctionType
from typing import NamedTuple

_OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
_COMPARISONS = {ast.Lt: ast.Gt, ast.LtE: ast.GtE, ast.Gt: ast.Lt, ast.GtE: ast.LtE}
_EXTREMES = {"min": "max", "max": "min"}
# Smaller constants are guards against rounding, and a quarter more of them changes nothing.
_SLIGHT = 1e-5
CHECK_DELETED = "check deleted"

Node = ast.expr | ast.stmt
Change = tuple[str, ast.AST]  # its kind, and what takes the node's place


class Mutant(NamedTuple):
    file: str
    line: int
    number: int  # of the change, among all those of its file
    kind: str
    was: str
    becomes: str
    at_import: bool  # it is in a table, outside any function

    def __str__(self) -> str:
        path = Path(self.file)
        inside = Path(*path.parts[len(path.parts) - 1 - path.parts[::-1].index("rcspec") :])
        return f"{inside}:{self.line}: `{self.was}` -> `{self.becomes}`"


def mutants(file: str, lines: Collection[int]) -> list[Mutant]:
    """Every mutant on these lines of a module that has been imported."""
    return [
        Mutant(file, node.lineno, number, kind, _text(node), _text(other), not called)
        for number, (node, called, kind, other) in enumerate(_changes(file)[1])
        if node.lineno in lines
    ]


def plant(mutant: Mutant) -> None:
    """Swap the code of the function that holds the mutant. It lasts: call this in a fork."""
    # The imports stay, as a call on a module compiles differently from one on an object.
    body = [
        each
        for each in _changes(mutant.file)[0].body
        if isinstance(each, ast.Import | ast.ImportFrom | ast.If)
        or each.lineno <= mutant.line <= each.end_lineno
    ]
    tree = ast.Module(body, [])
    sound = _functions_in(compile(tree, mutant.file, "exec"))
    faulty = _compiled_with(mutant, tree)
    swaps = {old: new for old, new in zip(sound, _functions_in(faulty), strict=True) if old != new}
    held = [each for each in _live_functions()[mutant.file] if each.__code__ in swaps]
    for function in held:
        function.__code__ = swaps[function.__code__]
    if swaps and not held:
        raise LookupError(f"no function holds {mutant}")


def plant_at_import(mutant: Mutant) -> None:
    """Forget the program and its tests, so that they are imported again with the mutant."""
    faulty, get_code = _compiled_with(mutant, _changes(mutant.file)[0]), SourceFileLoader.get_code
    for name in [name for name in sys.modules if name.split(".")[0] in ("rcspec", "tests")]:
        del sys.modules[name]
    SourceFileLoader.get_code = lambda loader, name: (
        faulty if loader.path == mutant.file else get_code(loader, name)
    )


def _compiled_with(mutant: Mutant, tree: ast.Module) -> CodeType:
    node, *_, other = _changes(mutant.file)[1][mutant.number]

    class Swap(ast.NodeTransformer):
        def visit(self, each: ast.AST) -> ast.AST:
            return ast.copy_location(other, node) if each is node else self.generic_visit(each)

    return compile(ast.fix_missing_locations(Swap().visit(tree)), mutant.file, "exec")


def prepare() -> None:
    """Do once, before forking, what every fork would have to."""
    _live_functions.cache_clear()
    _live_functions()
    gc.freeze()


@cache
def _live_functions() -> dict[str, list[FunctionType]]:
    gc.unfreeze()
    by_file: dict[str, list[FunctionType]] = {}
    for each in gc.get_objects():
        if type(each) is FunctionType:
            by_file.setdefault(each.__code__.co_filename, []).append(each)
    return by_file


def _functions_in(code: CodeType) -> list[CodeType]:
    inner = (each for each in code.co_consts if isinstance(each, CodeType))
    return [found for each in inner for found in (each, *_functions_in(each))]


@cache
def _changes(file: str) -> tuple[ast.Module, list[tuple[Node, bool, str, ast.AST]]]:
    tree = ast.parse(Path(file).read_text(encoding="utf-8"))
    ours = (module for name, module in sys.modules.items() if name.startswith("rcspec."))
    names = next(vars(module) for module in ours if module.__file__ == file)
    return tree, [
        (node, called, *change)
        for node, called in _arithmetic(tree, called=False)
        for change in (*_operators(node), *_constants(node, names), *_deletions(node))
    ]


def _arithmetic(node: ast.AST, *, called: bool) -> Iterator[tuple[Node, bool]]:
    """Each node, and whether it is in a function. A named constant is mutated where it is used."""
    match node:
        case ast.JoinedStr() | ast.Raise() | ast.pattern():
            return
        case ast.Assign([ast.Name(name)], ast.Constant()) if name.isupper():
            return
        case ast.FunctionDef(body=parts):
            called = True
        case ast.Lambda(body=body):
            called, parts = True, [body]
        case _:
            annotation = getattr(node, "annotation", None)
            parts = [part for part in ast.iter_child_nodes(node) if part is not annotation]
            if isinstance(node, Node):
                yield node, called
    for part in parts:
        yield from _arithmetic(part, called=called)


def _operators(node: ast.AST) -> Iterator[Change]:
    match node:
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            yield "operator", ast.BinOp(left, _OPERATORS[type(op)](), right)
        case ast.AugAssign(target, op, value) if type(op) in _OPERATORS:
            yield "operator", ast.AugAssign(target, _OPERATORS[type(op)](), value)
        case ast.UnaryOp(ast.USub(), operand) | ast.Call(ast.Name("abs"), [operand]):
            yield "sign", operand
        case ast.Call(ast.Name(name), arguments, keywords) if name in _EXTREMES:
            other = ast.Name(_EXTREMES[name], ast.Load())
            yield "min or max", ast.Call(other, arguments, keywords)
        case ast.Compare(left, ops, others):
            for at, op in enumerate(ops):
                if type(op) in _COMPARISONS:
                    turned = [*ops[:at], _COMPARISONS[type(op)](), *ops[at + 1 :]]
                    yield "comparison", ast.Compare(left, turned, others)


def _constants(node: ast.AST, names: dict[str, object]) -> Iterator[Change]:
    """A number grows by a quarter; a zero or a small whole number, by one."""
    value: object = None
    match node:
        case ast.Constant():
            value = node.value
        case ast.Name(name, ast.Load()) if name.isupper():
            value = names.get(name)
        case ast.Attribute(ast.Name(module), name, ast.Load()) if name.isupper():
            value = getattr(names.get(module), name, None)
    if type(value) is int or (type(value) is float and value == 0):
        yield "constant", ast.Constant(value + max(1, round(value / 4)))
    elif type(value) is float and _SLIGHT < abs(value) < float("inf"):
        yield "constant", ast.Constant(float(f"{value * 1.25:.6g}"))


def _deletions(node: ast.AST) -> Iterator[Change]:
    """A check goes onto a sheet that is thrown away, or a `check_…` function is not called."""
    match node:
        case ast.Call(ast.Attribute(ast.Name("calc" | "sheet") as sheet, "check"), given, named):
            scratch = ast.Call(ast.Attribute(sheet, "scratch", ast.Load()), [], [])
            yield CHECK_DELETED, ast.Call(ast.Attribute(scratch, "check", ast.Load()), given, named)
        case ast.Expr(ast.Call(ast.Name(name) | ast.Attribute(attr=name))) if "check_" in name:
            # Never run, but still compiled: the function keeps its inner functions and closure.
            never = ast.BoolOp(ast.And(), [ast.List([], ast.Load()), node.value])
            yield CHECK_DELETED, ast.Expr(never)


def _text(node: ast.AST) -> str:
    text = ast.unparse(node)
    return text if len(text) <= 110 else f"{text[:109]}…"
