"""Pack the figures that were read from the maps of SNI 1726:2012 into the atlas's data.

    python scripts/import_map_2012.py TABLE.csv.gz

The table has a row for each node, 0.05 degree apart: ``lat``, ``lon``, and in g ``ss``, ``s1`` and ``pga``,
each with ``_low`` and ``_high``. An empty cell is no value.
"""

from __future__ import annotations

import sys

import numpy as np

from spektra_atlas import grid
from spektra_atlas.packaged import DATA


def main(path: str) -> None:
    table, frame = np.genfromtxt(path, delimiter=",", names=True), grid.load_grid()
    nodes = tuple(
        np.rint((table[name] - axis[0]) * grid.NODES_PER_DEGREE).astype(int)
        for name, axis in (("lat", frame.lat), ("lon", frame.lon))
    )
    values = {name: np.full_like(layer, np.nan) for name, layer in frame.values.items()}
    for name, layer in values.items():
        layer[nodes] = table[name]
    (DATA / grid.FILE_2012).write_bytes(grid.encode(grid.EstimatedGrid(frame.lat, frame.lon, values)))


if __name__ == "__main__":
    main(*sys.argv[1:])
