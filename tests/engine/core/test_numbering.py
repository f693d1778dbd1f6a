"""Every clause and equation of 2019 that the product cites is one that the standard has."""

import importlib
import pkgutil
import re
from pathlib import Path

from catalogues import texts

import sni1726
from sni1726._core.formula import Clause
from sni1726.building.irregularity.consequences import RULES

TEXT = (Path(__file__).parent / "numbering_2019.txt").read_text(encoding="utf-8")
ENTRIES = [entry for line in TEXT.splitlines() if not line.startswith("#") for entry in line.split()]
EQUATIONS = {entry.partition("(")[0]: re.findall(r"\((\d+)\)", entry) for entry in ENTRIES}
MISPRINTS = {"6.5.7.2"}
"""Numbers that a message quotes from the standard in order to correct them."""


def clauses():
    for found in pkgutil.walk_packages(sni1726.__path__, "sni1726."):
        for value in vars(importlib.import_module(found.name)).values():
            if isinstance(value, Clause) and 2019 in value.where:
                yield value.where[2019]


def test_each_clause_exists_and_holds_the_equations_cited_with_it():
    cited = {*clauses(), *(rule.clause for rule in RULES.values())}
    assert len(cited) > 80
    for where in cited:
        for number, equations in re.findall(r"(\d+(?:\.\d+)+)((?:,? \(\d+\))*)", where):
            assert number in EQUATIONS, where
            assert set(re.findall(r"\d+", equations)) <= set(EQUATIONS[number]), where


def test_each_clause_that_a_message_names_exists_and_both_languages_name_it():
    for _, code, words in texts():
        ours, theirs = (
            set(re.findall(r"(?<![\d.])(?:[4-9]|1[01])(?:\.\d\d?){2,}\b", each)) for each in words
        )
        assert ours == theirs, code
        assert ours - MISPRINTS <= EQUATIONS.keys(), code
