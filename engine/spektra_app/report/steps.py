"""Which section of a building's chapter each step of its working belongs to."""

from __future__ import annotations

import re

from spektra_app.results.blocks import Working

from .parts import Result

_SYMBOLS = {
    "system": r"I|R|μ|Ω0|Cd|ρ|hn,max",
    "period": r"Ta|Cu|Cw|Tmax|TR|T",
    "base_shear": r"C1|Cs(,.*)?|W|V",
    "storey_forces": r"k|Σ wi.*|Fx|M",
    "modes": r"V\d+|Vt,.*",
    "scaling": r"Vmin|Vd|f|SF|fΔ",
    "drift": r"Δ.*|s",
    "p_delta": r"θ.*",
    "diaphragms": r"Fpx.*",
    "combinations": r"Ev.*|Sav|Cv",
}


def working(result: Result, *sections: str) -> Working:
    """The steps of some sections, told by their symbols. Any other step goes with the one before it."""
    current, steps = "site", []
    for step in result["working"]:
        named = (name for name, symbols in _SYMBOLS.items() if re.fullmatch(symbols, step["symbol"]))
        current = next(named, current)
        if current in sections:
            steps.append(step)
    return Working(steps)
