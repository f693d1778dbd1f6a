"""The equations of Boulanger and Idriss (2014), report UCD/CGM-14/01. Stresses are in kPa, depths in m.

First the demand and what both tests share, then the SPT, then the cone.
"""

from __future__ import annotations

from bisect import bisect_right
from typing import NamedTuple

from sni1726._core.formula import LITERATURE, Clause, clause, exp, greatest, least, ln, sin, sqrt
from sni1726.site.stresses import ATMOSPHERE

_PAPER = {LITERATURE: "Boulanger & Idriss 2014"}
_ROD_LENGTHS, _ROD_FACTORS = (3.0, 4.0, 6.0, 10.0), (0.75, 0.8, 0.85, 0.95, 1.0)
_ROD_ABOVE_GROUND = 1.0

INDEX_DEPTH = 20.0
"""The depth down to which liquefaction counts for the index, and which a test must reach to clear a site."""


@clause("liquefaction.rd", _PAPER, "rd", of=("z", "M"))
def stress_reduction(depth: float, magnitude: float) -> float:
    """How much less the soil is sheared than a rigid column would be."""
    if depth > 34:
        return 0.12 * exp(0.22 * magnitude)
    alpha = -1.012 - 1.126 * sin(depth / 11.73 + 5.133)
    return exp(alpha + (0.106 + 0.118 * sin(depth / 11.28 + 5.142)) * magnitude)


@clause("liquefaction.csr", _PAPER, "CSR", of=("PGAM", "σv", "σ′v", "rd"))
def cyclic_stress_ratio(pga_m: float, total: float, effective: float, rd: float) -> float:
    """The earthquake's demand. ``pga_m`` is in g."""
    return 0.65 * pga_m * total / effective * rd


@clause("liquefaction.cn", _PAPER, "CN", of=("σ′v", "m"))
def overburden_correction(effective: float, exponent: float) -> float:
    """What brings a penetration resistance to an effective stress of one atmosphere."""
    return least((ATMOSPHERE / effective) ** exponent, 1.7)


@clause("liquefaction.msf", _PAPER, "MSF", of=("MSFmax", "M"))
def magnitude_scaling(most: float, magnitude: float) -> float:
    """The factor on CRR for shaking that is shorter or longer than that of magnitude 7.5."""
    return 1 + (most - 1) * (8.64 * exp(-magnitude / 4) - 1.325)


@clause("liquefaction.k_sigma", _PAPER, "Kσ", of=("Cσ", "σ′v"))
def overburden_factor(coefficient: float, effective: float) -> float:
    """The factor on CRR for an effective stress other than one atmosphere."""
    return least(1 - coefficient * ln(effective / ATMOSPHERE), 1.1)


@clause("liquefaction.crr", _PAPER, "CRR", of=("CRR1", "MSF", "Kσ"))
def cyclic_resistance_ratio(reference: float, msf: float, k_sigma: float) -> float:
    """The soil's resistance in this earthquake and at this depth. The cap of 2 is ours."""
    return least(reference, 2) * msf * k_sigma


@clause("liquefaction.fs", _PAPER, "FS", of=("CRR", "CSR"))
def factor_of_safety(crr: float, csr: float) -> float:
    """Under 1, the soil is expected to liquefy."""
    return crr / csr


@clause("liquefaction.lpi_share", {LITERATURE: "Iwasaki 1982"}, "ΔLPI", of=("FS", "zm", "h"))
def index_share(fs: float, middle: float, thickness: float) -> float:
    """What the part of a layer between the water table and 20 m adds to the liquefaction potential index."""
    return greatest(1 - fs, 0) * (10 - 0.5 * middle) * thickness


def rod_factor(depth: float) -> float:
    """CR, for the energy that short rods lose.

    >>> rod_factor(1.5), rod_factor(3), rod_factor(9)
    (0.75, 0.85, 1.0)
    """
    return _ROD_FACTORS[bisect_right(_ROD_LENGTHS, depth + _ROD_ABOVE_GROUND)]


@clause("liquefaction.n60", _PAPER, "N60", of=("N", "ER", "CR"))
def standard_blows(n: float, energy_ratio: float, rods: float) -> float:
    """N for a hammer that delivers 60% of its energy. The factors for borehole and sampler are 1."""
    return n * energy_ratio / 60 * rods


@clause("liquefaction.exponent", _PAPER, "m", of=("(N1)60cs",))
def spt_exponent(clean: float) -> float:
    """The exponent of CN."""
    return 0.784 - 0.0768 * sqrt(least(clean, 46))


@clause("liquefaction.clean_sand", _PAPER, "(N1)60cs", of=("CN", "N60", "FC"))
def spt_clean_sand(cn: float, n60: float, fines: float) -> float:
    """The blows of a clean sand that resists as well. ``fines`` is in percent."""
    return cn * n60 + exp(1.63 + 9.7 / (fines + 0.01) - (15.7 / (fines + 0.01)) ** 2)


@clause("liquefaction.reference", _PAPER, "CRR1", of=("(N1)60cs",))
def spt_resistance(clean: float) -> float:
    """CRR at magnitude 7.5 and one atmosphere."""
    x = least(clean, 37.5) if clean > 37.5 else clean
    return exp(x / 14.1 + (x / 126) ** 2 - (x / 23.6) ** 3 + (x / 25.4) ** 4 - 2.8)


@clause("liquefaction.msf_max", _PAPER, "MSFmax", of=("(N1)60cs",))
def spt_most_scaling(clean: float) -> float:
    """MSF for the shortest shaking."""
    return least(1.09 + (clean / 31.5) ** 2, 2.2)


@clause("liquefaction.c_sigma", _PAPER, "Cσ", of=("(N1)60cs",))
def spt_stress_coefficient(clean: float) -> float:
    """The coefficient of Kσ."""
    return least(1 / (18.9 - 2.55 * sqrt(least(clean, 37))), 0.3)


@clause("liquefaction.fines", _PAPER, "FC", "%", of=("Ic",))
def cone_fines(ic: float) -> float:
    """The fines content that a cone suggests."""
    return least(greatest(80 * ic - 137, 0), 100)


@clause("liquefaction.exponent", _PAPER, "m", of=("qc1Ncs",))
def cone_exponent(clean: float) -> float:
    """The exponent of CN."""
    power: float = least(greatest(clean, 21), 254) ** 0.264
    return 1.338 - 0.249 * power


@clause("liquefaction.clean_sand", _PAPER, "qc1Ncs", of=("CN", "qt", "FC"))
def cone_clean_sand(cn: float, qt: float, fines: float) -> float:
    """The normalised resistance of a clean sand that resists as well."""
    q = cn * qt / ATMOSPHERE
    return q + (11.9 + q / 14.6) * exp(1.63 - 9.7 / (fines + 2) - (15.7 / (fines + 2)) ** 2)


@clause("liquefaction.reference", _PAPER, "CRR1", of=("qc1Ncs",))
def cone_resistance(clean: float) -> float:
    """CRR at magnitude 7.5 and one atmosphere."""
    x = least(clean, 211) if clean > 211 else clean
    return exp(x / 113 + (x / 1000) ** 2 - (x / 140) ** 3 + (x / 137) ** 4 - 2.8)


@clause("liquefaction.msf_max", _PAPER, "MSFmax", of=("qc1Ncs",))
def cone_most_scaling(clean: float) -> float:
    """MSF for the shortest shaking."""
    return least(1.09 + (clean / 180) ** 3, 2.2)


@clause("liquefaction.c_sigma", _PAPER, "Cσ", of=("qc1Ncs",))
def cone_stress_coefficient(clean: float) -> float:
    """The coefficient of Kσ."""
    return least(1 / (37.3 - 8.27 * least(clean, 211) ** 0.264), 0.3)


class Strength(NamedTuple):
    """What a soil brings to any earthquake: its clean-sand resistance, CRR1, MSFmax and Kσ."""

    clean: float
    reference: float
    most_scaling: float
    k_sigma: float


class Procedure(NamedTuple):
    """The equations that differ between the two tests."""

    exponent: Clause[[float], float]
    clean_sand: Clause[[float, float, float], float]
    resistance: Clause[[float], float]
    most_scaling: Clause[[float], float]
    stress_coefficient: Clause[[float], float]

    def strength(self, measured: float, fines: float, effective: float) -> Strength:
        """From N60 or qt. The clean-sand resistance depends on CN, and CN on it."""
        exponent, clean_sand = self.exponent.function, self.clean_sand.function
        clean = clean_sand(1.0, measured, fines)
        for _ in range(100):
            before, cn = clean, overburden_correction.function(effective, exponent(clean))
            clean = clean_sand(cn, measured, fines)
            if abs(clean - before) < 0.001:
                break
        k_sigma = overburden_factor(self.stress_coefficient(clean), effective)
        return Strength(clean, self.resistance(clean), self.most_scaling(clean), k_sigma)


SPT = Procedure(spt_exponent, spt_clean_sand, spt_resistance, spt_most_scaling, spt_stress_coefficient)
CONE = Procedure(cone_exponent, cone_clean_sand, cone_resistance, cone_most_scaling, cone_stress_coefficient)
