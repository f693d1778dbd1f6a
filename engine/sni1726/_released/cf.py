"""The atlas's conventions for programs that hold an open ``netCDF4.Dataset``.

The atlas itself builds whole xarray datasets: see ``datasets``.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import netCDF4
import xarray as xr
from numpy.typing import ArrayLike, NDArray

from spektra_atlas.netcdf import datasets
from spektra_atlas.netcdf.datasets import FORMAT as FORMAT
from spektra_atlas.netcdf.quantities import QUANTITIES as QUANTITIES
from spektra_atlas.netcdf.quantities import G as G


@contextmanager
def created(path: Path, title: str, summary: str, data_version: str) -> Iterator[netCDF4.Dataset]:
    """A new file with the atlas's attributes."""
    datasets.write(xr.Dataset(attrs=datasets.attributes(title, summary, data_version)), path)
    with netCDF4.Dataset(path, "a") as file:
        yield file


@contextmanager
def opened(path: Path) -> Iterator[netCDF4.Dataset]:
    """One of the atlas's files, read with NaN in place of masks."""
    datasets.open_dataset(path).close()
    with netCDF4.Dataset(path) as file:
        file.set_auto_mask(False)
        yield file


def add_axis(file: netCDF4.Dataset, name: str, values: Sequence[Any] | NDArray[Any]) -> None:
    """A dimension with its coordinate."""
    add_variable(file, name, (name,), values, filled=False)


def add_variable(
    file: netCDF4.Dataset,
    name: str,
    dimensions: tuple[str, ...],
    values: ArrayLike,
    *,
    filled: bool = True,
    shuffle: bool = False,
    chunks: Sequence[int] | None = None,
    **attributes: str,
) -> None:
    """A compressed variable, described by its name. With ``filled``, NaN is its fill value."""
    encoding = {"shuffle": shuffle, "chunksizes": chunks} | ({} if filled else {"_FillValue": None})
    variable = datasets.variable(name, dimensions, values, **encoding)
    variable.attrs |= attributes
    store = xr.backends.NetCDF4DataStore(file)  # type: ignore[no-untyped-call]
    xr.Dataset({name: variable}).dump_to_store(store)
    file[name].set_auto_maskandscale(True)
    file[name].set_auto_chartostring(True)
