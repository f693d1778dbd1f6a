"""What changed at one site from edition to edition.

2002's hard, medium and soft soil stand for SC, SD and SE, Am for SDS and Ar for SD1.
"""

from .change import DESIGN_VALUES, PARAMETERS, PERIOD_PER_STOREY, STOREYS, Change, Reading
from .comparison import Comparison, StandIn, ZoneRange, compare_editions
from .ratio import NO_CHANGE, Ratio, Split, Verdict, category_verdict

__all__ = [
    "DESIGN_VALUES",
    "NO_CHANGE",
    "PARAMETERS",
    "PERIOD_PER_STOREY",
    "STOREYS",
    "Change",
    "Comparison",
    "Ratio",
    "Reading",
    "Split",
    "StandIn",
    "Verdict",
    "ZoneRange",
    "category_verdict",
    "compare_editions",
]
