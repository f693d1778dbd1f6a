"""One clause, one function: its value and its working come from the same expression.

A clause is an ordinary function of numbers. To show its working, the same function is run once more on
numbers that remember how they were combined, so the equation shown cannot differ from the one computed.

>>> @clause("loads.cs_basic", {2019: "7.8.1.1 (31)"}, "Cs", of=("SDS", "R", "Ie"))
... def example(sds: float, r: float, ie: float) -> float:
...     return sds / (r / ie)
>>> example(0.8, 8, 1.25)
0.125
>>> example.step(2019, 0.8, 8, 1.25).line()
'Cs = SDS / (R / Ie) = 0.8 / (8 / 1.25) = 0.125'

Inside a clause, use ``least``, ``sqrt``, ``exp`` and the like from here: the built-in ones leave no trace.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from functools import update_wrapper
from typing import Any, Generic, ParamSpec, TypeVar

from sni1726.messages import Message

from .working import Step, Where

_Arguments = ParamSpec("_Arguments")
_Value = TypeVar("_Value")

LITERATURE = 0
"""In place of an edition, for a published method that no edition prescribes."""

# How tightly an expression holds together, which decides where brackets are needed.
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


class Clause(Generic[_Arguments, _Value]):
    """A function that implements a clause, with what is needed to cite it and to show its working."""

    def __init__(
        self,
        function: Callable[_Arguments, _Value],
        label: str,
        where: Mapping[int, str],
        symbol: str,
        unit: str,
        of: Sequence[str],
    ) -> None:
        update_wrapper(self, function)
        self.function = function
        self.label, self.where, self.symbol, self.unit, self.of = label, Where(where), symbol, unit, of
        self._details: Mapping[str, object] = {}

    def __call__(self, *args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Value:
        return self.function(*args, **kwargs)

    def about(self, symbol: str = "", /, **details: object) -> Clause[_Arguments, _Value]:
        """The same clause with arguments for its label, such as a storey's name, or under another symbol."""
        other = copy(self)
        other.symbol, other._details = symbol or self.symbol, details
        return other

    def step(self, edition: int, /, *args: _Arguments.args, **kwargs: _Arguments.kwargs) -> Step:
        """The value with its working. The label's text may use the function's arguments by name."""
        names = self.function.__code__.co_varnames[: self.function.__code__.co_argcount]
        given: dict[str, Any] = {**dict(zip(names, args, strict=False)), **kwargs}
        symbols = dict(zip(names, self.of, strict=False))
        traced = {name: _named(symbols.get(name, ""), value) for name, value in given.items()}
        function: Callable[..., Any] = self.function
        value = function(**traced)
        equation, operands = (value.equation, value.operands) if isinstance(value, _Traced) else ("", {})
        label = Message(self.label, **{**given, **self._details})
        result = value if isinstance(value, str) else float(value)
        return Step(label, self.symbol, result, self.unit, self.where[edition], equation, operands)


def clause(
    label: str, where: Mapping[int, str], symbol: str = "", unit: str = "", *, of: Sequence[str] = ()
) -> Callable[[Callable[_Arguments, _Value]], Clause[_Arguments, _Value]]:
    """Mark a function as a clause. The manual's list of clauses is made from these.

    ``label`` is a message code and ``where`` the clause's number by edition. ``of`` has the symbols of the
    first arguments, in order; an empty one is for an argument that is not a number of the equation.
    A rule with no equation, such as a table or a verdict, needs only the first two.
    """
    return lambda function: Clause(function, label, where, symbol, unit, of)


def least(*values: float) -> float:
    """``min``, shown in the working."""
    return _applied("min", min(values), values)


def greatest(*values: float) -> float:
    """``max``, shown in the working."""
    return _applied("max", max(values), values)


def sqrt(value: float) -> float:
    """The square root, shown in the working."""
    if not isinstance(value, _Traced):
        return math.sqrt(value)
    return _Traced(math.sqrt(value), f"√{value.within(_ATOM)}", value.operands, _POWER)


def _shown_as(name: str, function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: _applied(name, function(x), (x,)) if type(x) is _Traced else function(x)


exp, ln = _shown_as("exp", math.exp), _shown_as("ln", math.log)
log, sin = _shown_as("log", math.log10), _shown_as("sin", math.sin)


class _Traced(float):
    """A number that carries the equation which made it, in the notation of ``Step``."""

    __slots__ = ("equation", "operands", "rank")
    equation: str
    operands: Mapping[str, float]
    rank: int

    def __new__(cls, value: float, equation: str, operands: Mapping[str, float], rank: int) -> _Traced:
        number = super().__new__(cls, value)
        number.equation, number.operands, number.rank = equation, operands, rank
        return number

    def within(self, rank: int) -> str:
        """The equation as a part of one that needs at least this rank."""
        return self.equation if self.rank >= rank else f"({self.equation})"

    def __add__(self, other: float) -> float:
        return _joined(float(self) + float(other), self, " + ", other, _SUM, _SUM)

    def __radd__(self, other: float) -> float:
        return _traced(other) + self

    def __sub__(self, other: float) -> float:
        return _joined(float(self) - float(other), self, " − ", other, _SUM, _PRODUCT)

    def __rsub__(self, other: float) -> float:
        return _traced(other) - self

    def __mul__(self, other: float) -> float:
        return _joined(float(self) * float(other), self, " × ", other, _PRODUCT, _POWER)

    def __rmul__(self, other: float) -> float:
        return _traced(other) * self

    def __truediv__(self, other: float) -> float:
        return _joined(float(self) / float(other), self, " / ", other, _PRODUCT, _POWER)

    def __rtruediv__(self, other: float) -> float:
        return _traced(other) / self

    def __pow__(self, other: float, modulo: None = None) -> float:
        power = _traced(other)
        raised = "²" if power.equation == "2" else f"^{power.within(_ATOM)}"
        operands = {**self.operands, **power.operands}
        return _Traced(float(self) ** float(other), self.within(_ATOM) + raised, operands, _POWER)

    def __rpow__(self, other: float, modulo: None = None) -> float:
        return _traced(other).__pow__(self)

    def __neg__(self) -> float:
        return _Traced(-float(self), f"−{self.within(_PRODUCT)}", self.operands, _SUM)

    def __abs__(self) -> float:
        return _Traced(abs(float(self)), f"|{self.equation}|", self.operands, _ATOM)


def _named(symbol: str, value: object) -> object:
    if symbol and isinstance(value, float | int):
        return _Traced(value, f"{{{symbol}}}", {symbol: value}, _ATOM)
    return value


def _traced(value: float) -> _Traced:
    """A constant of the clause. Python works out ``2 / 3`` before it can be traced, so it is recognised."""
    if isinstance(value, _Traced):
        return value
    if value == 2 / 3:
        return _Traced(value, "2/3", {}, _PRODUCT)
    return _Traced(value, format(value, ".6g").replace("-", "−"), {}, _ATOM if value >= 0 else _SUM)


def _joined(value: float, left: _Traced, sign: str, other: float, rank: int, right_rank: int) -> _Traced:
    right = _traced(other)
    equation = left.within(rank) + sign + right.within(right_rank)
    return _Traced(value, equation, {**left.operands, **right.operands}, rank)


def _applied(name: str, value: float, arguments: Sequence[float]) -> float:
    if _Traced not in map(type, arguments):
        return value
    parts = [_traced(each) for each in arguments]
    operands = {symbol: number for part in parts for symbol, number in part.operands.items()}
    return _Traced(value, f"{name}({'; '.join(part.equation for part in parts)})", operands, _ATOM)
