"""A site's hazard, from typed values, from its place, or from some of each."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from sni1726.editions import rules_of
from sni1726.messages import Caution, InputError, Note
from sni1726.spectra.consistency import far_from
from sni1726.spectra.hazard import MAPPED, RANGES, ZONES, Hazard, weakest
from sni1726.spectra.ranges import interval_ends
from spektra_app.options import Options
from spektra_app.places.hazard.digitised import lowest_band_notes
from spektra_app.places.location import Location

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_WHOLE = ("ss", "s1", "sds", "sd1", "zone")
_BESIDE_A_PLACE = ("ss", "s1", "tl", "pga")
_ON_PGA = ("geo.estimated_pga", "geo.published_pga", "geo.digitised_pga")
_TYPED = {*_WHOLE, *_BESIDE_A_PLACE, "bound"}


def require_both(pair: Mapping[str, object]) -> None:
    """Refuse one of two options that only make sense together."""
    missing = [key for key, value in pair.items() if value is None]
    if len(missing) == 1:
        names = {key: RANGES[key][0] if key in RANGES else key for key in pair}
        lacking = names.pop(missing[0])
        raise InputError("site.needs_pair", field=missing[0], given=names.popitem()[1], missing=lacking)


def read_hazard(options: Options, edition: int, location: Location | None, locator: Locator) -> Hazard | None:
    """The typed hazard, else the place's, in which a lone typed Ss or S1, a TL or a PGA takes its part."""
    if location and options.values.keys().isdisjoint(_TYPED):
        return locator.hazard(location, edition)
    upper = options.choice("bound", ("central", "upper")) == "upper"
    beside = {key: value for key in _BESIDE_A_PLACE if (value := options.number(key)) is not None}
    lone = [key for key in _WHOLE if options.text(key)] in (["ss"], ["s1"])
    hazard = locator.hazard(location, edition) if location and lone else None
    if hazard is None or hazard.ss is None:
        if typed := _typed(options, edition):
            typed = replace(typed, tl=beside.get("tl"), pga=beside.get("pga"))
            if location is None or typed.zone:
                return typed
            return replace(typed, notes=(*typed.notes, *far_from(locator.hazard(location, edition), typed)))
        if location is None:
            return None
        hazard = locator.hazard(location, edition)
    mapped = hazard
    if "pga" in beside or ("ss" in beside and hazard.grade_of("pga") == "estimated"):  # it follows Ss
        notes = tuple(note for note in hazard.notes if note.code not in _ON_PGA)
        hazard = replace(hazard, pga=None, pga_low=None, pga_high=None, notes=notes)
    if upper and (ends := interval_ends(hazard)):
        notes = (*hazard.notes, Caution("site.upper_bound"))
        hazard = replace(hazard, ss=ends[1][0], s1=ends[1][1], pga=hazard.pga_high or hazard.pga, notes=notes)
    for key, value in beside.items():
        hazard = _with_typed(hazard, key, value)
    if beside or upper:
        notes = tuple(note for note in hazard.notes if note.code != "geo.lowest_band")
        hazard = replace(hazard, notes=(*notes, *lowest_band_notes(hazard), *far_from(mapped, hazard)))
    return hazard


def _with_typed(hazard: Hazard, key: str, value: float) -> Hazard:
    """A place's hazard with one value typed. The others keep their own grades."""
    changes: dict[str, Any] = {key: value}
    for name in MAPPED:
        if name == key or getattr(hazard, name) is not None:
            changes[f"{name}_evidence"] = "entered" if name == key else hazard.grade_of(name)
    kept = hazard.evidence
    if key in ("ss", "s1"):
        changes |= {f"{key}_low": None, f"{key}_high": None}
        kept = hazard.grade_of("s1" if key == "ss" else "ss")
        note: Note = Caution("site.mixed", name=RANGES[key][0], other="S1" if key == "ss" else "Ss")
    else:
        note = Note("site.beside_entered", name=key.upper())
    notes = [each for each in hazard.notes if (key, each.code) != ("tl", "geo.nearest_tl")]
    return replace(hazard, **changes, evidence=weakest(kept, "entered"), notes=(*notes, note))


def _typed(options: Options, edition: int) -> Hazard | None:
    ss, s1, sds, sd1, zone = (options.number(key) for key in _WHOLE)
    accelerations = any(value is not None for value in (ss, s1, sds, sd1))
    if rules_of(edition).zoned:
        if accelerations:
            raise InputError("spectrum.needs_zone", field="zone")
        if zone is not None and zone not in ZONES:
            raise InputError("input.zone", field="zone", value=zone)
        return None if zone is None else Hazard(zone=int(zone))
    if zone is not None:
        raise InputError("site.zone_needs_2002", field="zone")
    if not accelerations:
        return None
    hazard = Hazard(ss=ss, s1=s1, sds=sds, sd1=sd1)
    if sds is None and sd1 is None:
        require_both({"ss": ss, "s1": s1})
    elif ss is not None:
        raise InputError("site.conflict", field="ss", first="Ss", second="SDS")
    else:
        require_both({"sds": sds, "sd1": sd1})
    return hazard
