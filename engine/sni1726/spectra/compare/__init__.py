"""What changed at one site from edition to edition.

2002's hard, medium and soft soil stand for SC, SD and SE, Am for SDS and Ar for SD1.
"""

from .change import (
    NO_CHANGE,
    PARAMETERS,
    PERIOD_PER_STOREY,
    STOREYS,
    TALL_STOREYS,
    Change,
    Ratio,
    Reading,
    Verdict,
)
from .comparison import Comparison, StandIn, compare_editions

__all__ = [
    "NO_CHANGE",
    "PARAMETERS",
    "PERIOD_PER_STOREY",
    "STOREYS",
    "TALL_STOREYS",
    "Change",
    "Comparison",
    "Ratio",
    "Reading",
    "StandIn",
    "Verdict",
    "compare_editions",
]
