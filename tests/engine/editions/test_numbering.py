"""Every clause and equation that the product cites for 2019 or 2012 is one that the edition has."""

import importlib
import pkgutil
import re
from pathlib import Path

import pytest
from catalogues import texts

import sni1726
from sni1726._core.formula import Clause
from sni1726.building.irregularity.consequences import RULES
from sni1726.editions import rules_of


def numbering(edition):
    text = (Path(__file__).parent / f"numbering_{edition}.txt").read_text(encoding="utf-8")
    entries = [entry for line in text.splitlines() if not line.startswith("#") for entry in line.split()]
    return {entry.partition("(")[0]: re.findall(r"\((\d+)\)", entry) for entry in entries}


EQUATIONS = {edition: numbering(edition) for edition in (2019, 2012)}
MISPRINTS = {"6.5.7.2"}
"""Numbers that a message quotes from the standard in order to correct them."""


def clauses(edition):
    for found in pkgutil.walk_packages(sni1726.__path__, "sni1726."):
        if "._released" in found.name:
            continue
        for value in vars(importlib.import_module(found.name)).values():
            if isinstance(value, Clause) and edition in value.where:
                yield value.where[edition]


@pytest.mark.parametrize("edition", EQUATIONS)
def test_each_clause_exists_and_holds_the_equations_cited_with_it(edition):
    cited = {
        *clauses(edition),
        *rules_of(edition).clauses.values(),
        *(rule.clause for rule in RULES.values()),
    }
    assert len(cited) > 80
    for where in cited:
        for number, equations in re.findall(r"(\d+(?:\.\d+)+)((?:,? \(\d+\))*)", where):
            assert number in EQUATIONS[edition], where
            assert set(re.findall(r"\d+", equations)) <= set(EQUATIONS[edition][number]), where


def test_each_clause_that_a_message_names_exists_and_both_languages_name_it():
    for _, code, words in texts():
        ours, theirs = (
            set(re.findall(r"(?<![\d.])(?:[4-9]|1[01])(?:\.\d\d?){2,}\b", each)) for each in words
        )
        assert ours == theirs, code
        assert ours - MISPRINTS <= {*EQUATIONS[2019], *EQUATIONS[2012]}, code
