"""From the mapped values to the design values (2019 and 2012: 6.2, 6.3, 6.7.3, 6.8).

Fa, Fv and FPGA come from ``coefficients``, and ``curve`` draws the spectrum from SDS and SD1.
"""

from __future__ import annotations

from sni1726._core.formula import clause

MCER_FACTOR = 1.5
"""The MCER spectrum over the design spectrum (2019: 6.8)."""


@clause("spectrum.sms", {2019: "6.2 (7)", 2012: "6.2 (5)"}, "SMS", "g", of=("Fa", "Ss"))
def short_period_mcer(fa: float, ss: float) -> float:
    """SMS in g (2019: 6.2, equation 7)."""
    return fa * ss


@clause("spectrum.sm1", {2019: "6.2 (8)", 2012: "6.2 (6)"}, "SM1", "g", of=("Fv", "S1"))
def one_second_mcer(fv: float, s1: float) -> float:
    """SM1 in g (2019: 6.2, equation 8)."""
    return fv * s1


@clause("spectrum.sds", {2019: "6.3 (9)", 2012: "6.3 (7)"}, "SDS", "g", of=("SMS",))
def short_period_design(sms: float) -> float:
    """SDS in g (2019: 6.3, equation 9)."""
    return 2 / 3 * sms


@clause("spectrum.sd1", {2019: "6.3 (10)", 2012: "6.3 (8)"}, "SD1", "g", of=("SM1",))
def one_second_design(sm1: float) -> float:
    """SD1 in g (2019: 6.3, equation 10)."""
    return 2 / 3 * sm1


@clause("spectrum.pgam", {2019: "6.7.3 (15)", 2012: "6.7.3 (12)"}, "PGAM", "g", of=("FPGA", "PGA"))
def site_pga(fpga: float, pga: float) -> float:
    """PGAM in g (2019: 6.7.3, equation 15)."""
    return fpga * pga


@clause("spectrum.mcer", {2019: "6.8", 2012: "6.8"}, "SaM", "g", of=("Sa",))
def mcer_ordinate(sa: float) -> float:
    """The MCER ordinate in g that goes with a design ordinate (2019: 6.8)."""
    return MCER_FACTOR * sa
