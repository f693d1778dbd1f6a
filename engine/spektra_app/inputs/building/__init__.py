"""A building as the commands take it: ``options`` declares its options, and ``read`` reads them."""

from .options import (
    ADVANCED,
    BASIC,
    CHOICES,
    COMBINATION,
    FROM_A_MODEL,
    GROUPS,
    REGULARITY,
    STATEMENTS,
    STOREYS,
)
from .read import (
    building_result,
    read_building_and_table,
    read_irregularities,
    read_shear,
    read_storey_count,
    read_use,
)

__all__ = [
    "ADVANCED",
    "BASIC",
    "CHOICES",
    "COMBINATION",
    "FROM_A_MODEL",
    "GROUPS",
    "REGULARITY",
    "STATEMENTS",
    "STOREYS",
    "building_result",
    "read_building_and_table",
    "read_irregularities",
    "read_shear",
    "read_storey_count",
    "read_use",
]
