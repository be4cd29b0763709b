"""The conditions in a rule, such as `count < 3 and not incident.controlled`.

They borrow Python's syntax tree, but nothing is executed: only names, literals, comparisons, `and`, `or`
and `not` are understood.
"""

import ast
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

MAX_CONDITION_CHARACTERS = 500

Lookup = Callable[[str], Any]
_Evaluate = Callable[[Lookup], Any]

_LITERALS = {"true": True, "false": False}
_COMPARISONS: dict[type[ast.cmpop], Callable[[Any, Any], bool]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.In: lambda item, group: item in (group or ()),
    ast.NotIn: lambda item, group: item not in (group or ()),
}


@dataclass(frozen=True, slots=True)
class Expression:
    names: frozenset[str]
    evaluate: _Evaluate


@lru_cache(maxsize=4096)
def compile_condition(text: str) -> Expression:
    """Raises ValueError, saying what is wrong."""
    if len(text) > MAX_CONDITION_CHARACTERS:
        raise ValueError(f"a condition is limited to {MAX_CONDITION_CHARACTERS} characters")
    names: set[str] = set()
    plain = " ".join(text.translate(str.maketrans("\u2018\u2019\u201c\u201d", "''\"\"")).split())
    try:
        evaluate = _compile(ast.parse(plain, mode="eval").body, names)
    except (SyntaxError, RecursionError, MemoryError):
        hint = "; use == to compare" if " = " in plain else "; text goes in quotes"
        raise ValueError(f"cannot read the condition '{plain}'{hint}") from None
    return Expression(frozenset(names), evaluate)


def holds(condition: str, lookup: Lookup) -> bool:
    return bool(compile_condition(condition).evaluate(lookup))


def _compile(node: ast.expr, names: set[str]) -> _Evaluate:
    match node:
        case ast.Constant(value=str() | int() | float() as value):
            return lambda _: value
        case ast.Name(id=word) if word in _LITERALS:
            return lambda _: _LITERALS[word]
        case ast.Name() | ast.Attribute(value=ast.Name()):
            name = ast.unparse(node)
            names.add(name)
            return lambda lookup: lookup(name)
        case ast.List(elts=elements):
            items = [_compile(element, names) for element in elements]
            return lambda lookup: [item(lookup) for item in items]
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            inner = _compile(operand, names)
            return lambda lookup: not inner(lookup)
        case ast.BoolOp(op=joint, values=values):
            parts, join = (
                [_compile(part, names) for part in values],
                all if isinstance(joint, ast.And) else any,
            )
            return lambda lookup: join(part(lookup) for part in parts)
        case ast.Compare(left=left, ops=[comparison], comparators=[right]) if (
            type(comparison) in _COMPARISONS
        ):
            return _comparing(_COMPARISONS[type(comparison)], _compile(left, names), _compile(right, names))
    raise ValueError(f"'{ast.unparse(node)}' is not allowed in a condition")


def _comparing(compare: Callable[[Any, Any], bool], left: _Evaluate, right: _Evaluate) -> _Evaluate:
    def evaluate(lookup: Lookup) -> bool:
        try:
            return compare(_folded(left(lookup)), _folded(right(lookup)))
        except TypeError:  # A count that was not said is neither under nor over anything.
            return False

    return evaluate


def _folded(value: Any) -> Any:
    if isinstance(value, list):
        return [_folded(item) for item in value]
    return value.casefold() if isinstance(value, str) else value
