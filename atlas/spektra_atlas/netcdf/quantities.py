"""The meaning and units of each variable in the NetCDF files."""

from __future__ import annotations

G = "standard_free_fall"
"""UDUNITS' name for g, 9.80665 m/s². There, ``g`` is the gram."""

QUANTITIES = {
    "ss": ("Ss, mapped spectral acceleration at short periods", G),
    "s1": ("S1, mapped spectral acceleration at 1 s", G),
    "pga": ("PGA, mapped peak ground acceleration", G),
    "tl": ("TL, long-period transition period", "s"),
    "zone": ("seismic zone of 2002", "1"),
    "fa": ("Fa, site coefficient at short periods", "1"),
    "fv": ("Fv, site coefficient at 1 s", "1"),
    "fpga": ("FPGA, site coefficient for PGA", "1"),
    "pga_m": ("PGAM, peak ground acceleration at the site, for liquefaction checks", G),
    "sms": ("SMS, MCER spectral acceleration at short periods", G),
    "sm1": ("SM1, MCER spectral acceleration at 1 s", G),
    "sds": ("SDS (2002: Am), design spectral acceleration at short periods", G),
    "sd1": ("SD1 (2002: Ar), design spectral acceleration at 1 s", G),
    "t0": ("T0, period at which the plateau starts", "s"),
    "ts": ("Ts (2002: Tc), period at which the plateau ends", "s"),
    "sa": ("Sa, design spectral acceleration", G),
    "kds": ("KDS, seismic design category", None),
    "evidence": ("grade of the evidence: official, published, derived, digitised, estimated or none", None),
    "grade": ("grade of the evidence at each node", None),
    "ss_evidence": ("grade of Ss alone", None),
    "s1_evidence": ("grade of S1 alone", None),
    "pga_evidence": ("grade of PGA alone", None),
    "sources": ("ids of the sources, separated by spaces; or the name of the supplied map", None),
    "notes": ("notes on the hazard, as JSON: the level, code and arguments of each engine message", None),
    "from_edition": ("edition from whose map the values were estimated, if not from their own", "1"),
    "likely_zone": ("1 for each of the three likely zones of 2002 where the zone is not known, else 0", "1"),
    "fault_km": ("distance to the nearest mapped fault trace; over 15 km it proves nothing", "km"),
    "fault_name": ("name of that trace, if the catalogue gives one", None),
    "fault_kind": ("kind of that trace: crust, trench or boundary (a schematic plate boundary)", None),
    "region": ("Kemendagri code of the regency or city", None),
    "name": ("name of the regency or city", None),
    "slug": ("name in the address of the region's page", None),
    "capital": ("town of the seat", None),
    "province_code": ("Kemendagri code of the province", None),
    "province": ("name of the province", None),
    "province_slug": ("name in the address of the province's page", None),
    "districts": ("number of kecamatan", "1"),
    "edition": ("year of the edition of SNI 1726", "1"),
    "site_class": ("site class (2002: SC hard, SD medium, SE soft soil)", None),
    "risk": ("risk category", None),
    "period": ("period of vibration", "s"),
    "zone_number": ("seismic zone of 2002", "1"),
    "pair": ("the earlier and the later of two editions; rock is not compared", None),
    **{
        f"{key}_{part}": (meaning.format(key.upper()), units)
        for key in ("sds", "sd1")
        for part, meaning, units in (
            ("ratio", "later {} over earlier; none for a lowest band or a value with a from_edition", "1"),
            ("map", "the map's share of the ratio of {}: the change under the earlier tables", "1"),
            ("tables", "the tables' share of the ratio of {}; times the map's, it gives the ratio", "1"),
            ("rank", "rank of the ratio of {} among the regions, the greatest first", "1"),
            (
                "verdict",
                "change of {}: rise or fall if its interval leaves out 1, else same or unclear",
                None,
            ),
        )
    },
    "kds_verdict": ("change of KDS for risk categories I to III: rise, fall, same or unclear", None),
    "kds_iv_verdict": ("change of KDS for risk category IV: rise, fall, same or unclear", None),
    "lat": ("latitude", "degrees_north"),
    "lon": ("longitude", "degrees_east"),
}
"""The long name and units of each quantity. A variable's name may add a prefix and a suffix."""

_PREFIXES = {
    "stand_in_2012_": "stand-in, not a 2012 value: the 2012 rules on the 2019 map",
    "stand_in_2002_": "stand-in where the zone is not known: each zone of 2002",
    "likely_2002_": "2019 against the likely zones of 2002, where the zone is not known; never ranked",
}
_SUFFIXES = {
    "_low": "least over the 90% interval of an estimate, or the limits of a digitised value",
    "_high": "greatest over the 90% interval of an estimate, or the limits of a digitised value",
    "_min": "least over the seat and the kecamatan centres (if official, those on the map)",
    "_max": "greatest over the seat and the kecamatan centres (if official, those on the map)",
}


def described(name: str) -> dict[str, str]:
    """The attributes that follow from a variable's name."""
    prefix = next((prefix for prefix in _PREFIXES if name.startswith(prefix)), "")
    suffix = next((suffix for suffix in _SUFFIXES if name.endswith(suffix)), "")
    meaning, units = QUANTITIES[name.removeprefix(prefix).removesuffix(suffix)]
    parts = (_PREFIXES.get(prefix), meaning + (", in g" if units == G else ""), _SUFFIXES.get(suffix))
    found = {"long_name": "; ".join(part for part in parts if part)}
    if units:
        found["units"] = units
    if name in ("lat", "lon"):
        found["standard_name"] = meaning
    return found
