"""SNI 1726 (2002, 2012, 2019), Indonesia's seismic design standard, as code.

Standard library only. Units are g, s, m and kN, and nothing is rounded.

>>> from sni1726 import Hazard, design_category, design_spectrum
>>> spectrum = design_spectrum(Hazard(ss=1.4475, s1=0.5723, tl=8), 2019, "SD")
>>> round(spectrum.sds, 3), round(spectrum.sd1, 3), design_category(spectrum, "IV").kds
(0.965, 0.659, 'D')

The folders follow the chapters of SNI 1726:2019:

===================  ===========================================================================
``site/``            5: the site class
``spectra/``         6: hazard, coefficients, curves, category, site studies, editions compared
``building/``        7: systems, forces, modes, drift, irregularities, checks, a solved 3D model
``components/``      9: non-structural components
``nonbuilding/``     10: non-building structures
``ground_motions/``  11: scaling records
===================  ===========================================================================

``editions/`` says what each edition has, ``_core/formula.py`` how a clause is written, and ``messages/``
holds every text.
"""

from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING

from ._core.working import Step
from .editions import EDITIONS, SITE_CLASSES
from .messages import InputError, Note
from .spectra.category import Category, design_category, importance_factor
from .spectra.curve import design_ordinates
from .spectra.design import Spectrum, design_spectrum
from .spectra.hazard import Hazard
from .version import __version__

# These load when they are first asked for, so that a spectrum alone stays quick to import.
_LOADED_ON_USE = {
    "building.analysis": ("modal_analysis", "static_analysis"),
    "building.model": ("Building",),
    "building.model_results": ("ModelResults",),
    "building.result": ("Analysis",),
    "building.storeys": ("Storey",),
    "spectra.compare": ("Comparison", "compare_editions"),
    "components.forces": ("ComponentForce", "component_force"),
    "ground_motions.scaling": ("RecordPair", "RecordScaling", "scale_records"),
    "nonbuilding.shear": ("NonbuildingShear", "nonbuilding_shear"),
    "site.classification": ("SiteClass", "classify"),
    "spectra.site_study": ("site_study_spectrum",),
    "site.layers": ("Layer",),
    "spectra.special_soil": ("special_soil_spectrum",),
    "spectra.vertical": ("vertical_spectrum",),
}

if TYPE_CHECKING:
    from .building.analysis import modal_analysis, static_analysis
    from .building.model import Building
    from .building.model_results import ModelResults
    from .building.result import Analysis
    from .building.storeys import Storey
    from .components.forces import ComponentForce, component_force
    from .ground_motions.scaling import RecordPair, RecordScaling, scale_records
    from .nonbuilding.shear import NonbuildingShear, nonbuilding_shear
    from .site.classification import SiteClass, classify
    from .site.layers import Layer
    from .spectra.compare import Comparison, compare_editions
    from .spectra.site_study import site_study_spectrum
    from .spectra.special_soil import special_soil_spectrum
    from .spectra.vertical import vertical_spectrum
else:

    def __getattr__(name: str) -> object:
        for module, names in _LOADED_ON_USE.items():
            if name in names:
                return getattr(import_module(f".{module}", __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


with suppress(ModuleNotFoundError):  # The calculator goes without the paths and names of earlier releases.
    import_module("._released", __name__)

__all__ = [
    "EDITIONS",
    "SITE_CLASSES",
    "Analysis",
    "Building",
    "Category",
    "Comparison",
    "ComponentForce",
    "Hazard",
    "InputError",
    "Layer",
    "ModelResults",
    "NonbuildingShear",
    "Note",
    "RecordPair",
    "RecordScaling",
    "SiteClass",
    "Spectrum",
    "Step",
    "Storey",
    "__version__",
    "classify",
    "compare_editions",
    "component_force",
    "design_category",
    "design_ordinates",
    "design_spectrum",
    "importance_factor",
    "modal_analysis",
    "nonbuilding_shear",
    "scale_records",
    "site_study_spectrum",
    "special_soil_spectrum",
    "static_analysis",
    "vertical_spectrum",
]
