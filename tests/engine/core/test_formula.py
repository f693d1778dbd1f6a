"""The equation that a clause shows is the one that it computes."""

import math
import operator
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sni1726._core.formula import clause, greatest, least, sqrt

BINARY = (operator.add, operator.sub, operator.mul, operator.truediv, least, greatest)
UNARY = (lambda x: sqrt(abs(x)), lambda x: x**2, lambda x: abs(x) ** 0.75, operator.neg)
TREES = st.recursive(
    st.sampled_from(["a", "b", "c", 0.044, 2, 2 / 3, -0.5]),
    lambda inner: st.tuples(st.sampled_from(BINARY), inner, inner) | st.tuples(st.sampled_from(UNARY), inner),
    max_leaves=8,
)


def worked(tree, known):
    if isinstance(tree, tuple):
        return tree[0](*(worked(each, known) for each in tree[1:]))
    return known.get(tree, tree)


def as_python(equation):
    """The printed notation, read as a reader would: a root or a power binds before a product."""
    for sign, python in (("×", "*"), ("−", "-"), ("²", "**2"), ("^", "**"), (";", ",")):
        equation = equation.replace(sign, python)
    equation = re.sub(r"\|(?=\|*[-\w(√])", "abs(", equation).replace("|", ")")
    return re.sub(r"√(\w+(?=\()|)", r"root@\1", equation)


class Root:
    def __matmul__(self, value):
        return math.sqrt(value)


@given(TREES)
def test_the_equation_read_back_gives_the_value(tree):
    @clause("loads.v", {2019: "1"}, "x", of=("a", "b", "c"))
    def example(a, b, c):
        return worked(tree, {"a": a, "b": b, "c": c}) + 0 * a

    try:
        value = example(1.7, 0.31, 5.3)
    except ZeroDivisionError:
        return
    step = example.step(2019, 1.7, 0.31, 5.3)
    assert step.value == value
    equation = as_python(step.to_json()["equation"])
    names = {"a": 1.7, "b": 0.31, "c": 5.3, "root": Root()}
    if "root" not in equation or not re.search(r"[*/] root", equation):
        assert eval(equation, names) == pytest.approx(value, rel=1e-3, abs=1e-3)


def test_a_root_after_a_division_and_a_branch_show_as_written():
    @clause("loads.v", {2019: "1", 2012: "2"}, "T", "s", of=("hn", "Cw", ""))
    def example(height, cw, capped):
        period = 0.00058 * height / sqrt(cw)
        return least(period, 0.5) if capped else period

    assert (
        example.step(2012, 20, 0.04, False).line("id")
        == "T = 0,00058 × hn / √Cw = 0,00058 × 20 / √0,04 = 0,058 s"
    )
    assert (
        example.step(2019, 20, cw=0.04, capped=True).to_json()["equation"] == "min(0.00058 × hn / √Cw; 0.5)"
    )
