"""The published datasets. xarray writes them as NetCDF that follows CF 1.8, the same bytes on every build."""

from .changes import read_rankings
from .datasets import open_dataset
from .grid_file import GridRecord, grid_dataset, read_grid, write_grid
from .regions_reader import read_regions
from .regions_writer import regions_dataset, write_regions

__all__ = [
    "GridRecord",
    "grid_dataset",
    "open_dataset",
    "read_grid",
    "read_rankings",
    "read_regions",
    "regions_dataset",
    "write_grid",
    "write_regions",
]
