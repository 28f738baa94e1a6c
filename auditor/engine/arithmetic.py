"""Evaluate expressions on whole columns.

A yes-no is 1 or 0. What is not known is NaN, or "" for a choice, and it spreads: nothing unknown ever passes.
"""

import ast
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from auditor.engine.lookup import look_up, parts_of
from auditor.engine.schema import Lookup
from auditor.mechanics.functions import SECTION_FUNCTIONS
from auditor.support.arrays import Column, Floats

OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
    ast.Lt: np.less,
    ast.LtE: np.less_equal,
    ast.Gt: np.greater,
    ast.GtE: np.greater_equal,
    ast.Eq: np.equal,
    ast.NotEq: np.not_equal,
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "ln": np.log,
    "exp": np.exp,
    "round": lambda value: np.floor(value + 0.5),
    "floor": np.floor,
    "ceil": np.ceil,
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "tan": lambda degrees: np.tan(np.radians(degrees)),
    "known": lambda value: 1.0 - np.isnan(value),
}
CONSTANTS = {"pi": np.pi, "unknown": np.nan}


def as_column(values: Any) -> Column:
    column = np.asarray(values)
    return column if column.dtype.kind in "UO" else column.astype(float, copy=False)


def is_unknown(column: Column) -> Any:
    return column == "" if column.dtype.kind == "U" else column != column


def both(a: Floats, b: Floats) -> Floats:
    return np.where((a == 0) | (b == 0), 0.0, a * b)


def either(a: Floats, b: Floats) -> Floats:
    return np.where((a == 1) | (b == 1), 1.0, a + b)


def evaluate(node: ast.expr, values: Mapping[str, Column], tables: Mapping[str, Lookup]) -> Column:
    with np.errstate(all="ignore"):
        return _Evaluation(values, tables).of(node)


class _Evaluation:
    def __init__(self, values: Mapping[str, Column], tables: Mapping[str, Lookup]) -> None:
        self.values = values
        self.tables = tables

    def of(self, node: ast.expr) -> Column:
        return np.asarray(self._of(node))

    def _of(self, node: ast.expr) -> Any:
        match node:
            case ast.Name(id=name):
                return CONSTANTS[name] if name in CONSTANTS else self.values[name]
            case ast.Constant(value=value):
                return as_column(value)
            case ast.BinOp(left=left, op=op, right=right):
                return OPERATORS[type(op)](self.of(left), self.of(right))
            case ast.UnaryOp(op=op, operand=operand):
                return 1 - self.of(operand) if isinstance(op, ast.Not) else -self.of(operand)
            case ast.BoolOp(op=op, values=operands):
                return reduce(both if isinstance(op, ast.And) else either, map(self.of, operands))
            case ast.Compare(left=left, ops=ops, comparators=rights):
                return reduce(both, map(self._compare, [left, *rights], ops, rights))
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return self._choose(self.of(test), body, orelse)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                columns = [self.of(argument) for argument in arguments]
                if name in self.tables:
                    return look_up(self.tables[name], columns)
                return (FUNCTIONS.get(name) or SECTION_FUNCTIONS[name])(*columns)
        raise TypeError(ast.dump(node))

    def _compare(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Floats:
        if isinstance(right, ast.Tuple):
            found = reduce(either, [as_column(0), *(self._compare(left, ast.Eq(), option) for option in right.elts)])
            return found if isinstance(op, ast.In) else 1 - found
        a, b = self.of(left), self.of(right)
        if a.dtype.kind != b.dtype.kind:
            return np.array(np.nan)
        if a.dtype.kind == "U" and (len(parts := parts_of(a)) > 1 or len(parts_of(b)) > 1):
            # A choice with several values equals whatever one of them does.
            found = reduce(np.logical_or, (one == other for one in parts for other in parts_of(b)))
            return np.where(is_unknown(a) | is_unknown(b), np.nan, found == isinstance(op, ast.Eq))
        return np.where(is_unknown(a) | is_unknown(b), np.nan, OPERATORS[type(op)](a, b))

    def _choose(self, test: Floats, body: ast.expr, orelse: ast.expr) -> Column:
        if test.size == 1 and not np.isnan(test).any():
            return self.of(body if test.any() else orelse)
        a, b = self.of(body), self.of(orelse)
        is_text = "U" in (a.dtype.kind, b.dtype.kind)
        unknown = np.array("" if is_text else np.nan)
        a, b = (branch if (branch.dtype.kind == "U") == is_text else unknown for branch in (a, b))
        return np.where(test == 1, a, np.where((test == 0) | (a == b), b, unknown))
