"""``editions``: one building under each edition, side by side."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations
from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726.building.analysis import Analysis, carried_over, static_analysis
from sni1726.building.model import Building, check_figure
from sni1726.editions import EDITIONS, ZONED_EDITION, rules_of
from sni1726.messages import Caution, InputError, Note
from sni1726.spectra.hazard import INEXACT, Evidence, weakest
from spektra_app.declare import Command, Group, Number
from spektra_app.inputs.building import building_result, read_building_and_table, read_shear
from spektra_app.inputs.building.keys import BaseShearResult
from spektra_app.inputs.building.options import GROUPS
from spektra_app.inputs.site import OTHER_EDITIONS, SITE, Site, design_at, read_edition, resolve_editions
from spektra_app.options import Options
from spektra_app.results.keys import Result, result

from .describe import describe

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


class EditionColumn(TypedDict):
    """The building under one edition."""

    edition: Annotated[int, "2002, 2012 or 2019"]
    reason: Annotated[str | None, "Why there is no result"]
    reason_field: Annotated[str | None, "The option that would give one"]
    result: Annotated[BaseShearResult | None, "What base-shear gives"]


ShearChange = TypedDict(
    "ShearChange",
    {
        "from": Annotated[int, "The older edition"],
        "to": Annotated[int, "The newer edition"],
        "evidence": Annotated[Evidence, "The weaker grade of the two"],
        "map_known": Annotated[
            bool, "False where a side is estimated from another edition, or in the lowest band"
        ],
        "v_ratio": Annotated[
            float | None,
            "The newer static base shear over the older; none to the lowest band, or with no period",
        ],
        "v_modal_min_ratio": Annotated[float | None, "The same for the least modal base shear"],
    },
)


class EditionsResult(Result):
    """One building under each edition."""

    editions: Annotated[list[EditionColumn], "Each edition, the oldest first"]
    changes: Annotated[list[ShearChange], "Each pair of editions that have results"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The static analysis under every edition that can be had, and the reason for each that cannot."""
    sites, own = resolve_editions(options, locator), read_edition(options)
    building, table = read_building_and_table(options)
    results: dict[int, dict[str, Any]] = {}
    gaps: dict[int, InputError] = {}
    source: Analysis | None = None
    # The first edition to give a result owns the table's displacements: the chosen one, else the newest.
    for edition in sorted(sites, key=lambda edition: (edition != own, -edition)):
        site = sites[edition]
        under = building_under(building, edition, options)
        try:
            design = design_at(site, options.text("site-class"), under.risk)
            analysis = (
                carried_over(under, design.spectrum, source)
                if source
                else static_analysis(under, design.spectrum)
            )
            source = source or analysis
            results[edition] = building_result(design, analysis, under.notes, options.language, table)
        except InputError as error:
            if error.code == "building.modal_needs_shear":
                raise
            if error.field == "r" and rules_of(edition).zoned and options.text("r-2002"):
                error.field = "r-2002"
                raise
            gaps[edition] = _gap(error, site, own)
    if not results:
        known = [edition for edition, site in sites.items() if site.hazard.evidence != "none"]
        raise gaps[own if own in known or not known else known[-1]]

    changes = [_change(results[old], results[new]) for old, new in combinations(sorted(results), 2)]
    remarks = [Note("analysis.nominal_2002")] if ZONED_EDITION in results and changes else []
    if any(change["evidence"] in INEXACT for change in changes):
        remarks.append(Caution("analysis.change_estimated"))
    if any(change["map_known"] and change["v_ratio"] is None for change in changes):
        remarks.append(Caution("analysis.change_needs_period"))
    remarks += [
        Caution("compare.map_unknown", edition=edition, source=each["from_edition"])
        for edition, each in results.items()
        if each["from_edition"] and changes
    ]
    columns = [
        {
            "edition": edition,
            "reason": gaps[edition].message.text(options.language) if edition in gaps else None,
            "reason_field": gaps[edition].field if edition in gaps else None,
            "result": results.get(edition),
        }
        for edition in sites
    ]
    return result({"edition": own, "editions": columns, "changes": changes}, remarks, (), options.language)


def building_under(building: Building, edition: int, options: Options) -> Building:
    """The building with the modal base shear, and the R, that belong to one edition."""
    option, own = f"modal-shear-{edition}", read_edition(options)
    shear = read_shear(options, option, building.weight)
    if shear is not None:
        check_figure("modal_shear", shear, option)
    elif edition == own:
        shear = building.modal_shear
    r = building.r
    if rules_of(edition).zoned and (
        options.text("r-2002") or (building.mu is not None and not rules_of(own).zoned)
    ):
        r = options.number("r-2002")
    elif not rules_of(edition).zoned and rules_of(own).zoned and building.system:
        r = None
    return replace(building, modal_shear=shear, r=r).under(edition)


def _gap(error: InputError, site: Site, own: int) -> InputError:
    """Why an edition has no figures, naming the option that would fill the gap."""
    if site.hazard.evidence != "none":
        return error
    field = "zone" if rules_of(site.edition).zoned else "ss" if site.edition == own else f"ss-{site.edition}"
    return InputError(
        "building.no_zone" if rules_of(site.edition).zoned else "building.no_hazard",
        field=field,
        edition=site.edition,
    )


def _change(old: dict[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    stands_in = any(key in (each["lowest_band"] or ()) for each in (old, new) for key in ("ss", "s1"))
    # With no period, 2002 takes its plateau. That is safe for design, but overstates a tall building's force.
    unlike = stands_in or (old["t"] is None and (new["t"] or 0) > old["ts"])
    return {
        "from": old["edition"],
        "to": new["edition"],
        "evidence": weakest(old["evidence"], new["evidence"]),
        "map_known": old["from_edition"] is None and new["from_edition"] is None and not stands_in,
        **{f"{key}_ratio": None if unlike else new[key] / old[key] for key in ("v", "v_modal_min")},
    }


BY_EDITION = Group(
    ("Bangunan yang sama menurut setiap edisi", "The same building under each edition"),
    (
        Number("r-2002", ("R untuk edisi 2002", "R for the 2002 edition")),
        *(
            Number(f"modal-shear-{year}", (f"Vt edisi {year}", f"Vt under {year}"), unit="kN")
            for year in EDITIONS
        ),
    ),
)
COMMAND = Command(
    name="editions",
    about=("gaya geser dasar satu gedung pada tiap edisi", "one building's base shear under each edition"),
    usage="SITE --site-class C (--system C.5 | --r R) --risk II (--height M --weight KN | --storeys FILE)",
    sample='--place "Kota Banda Aceh" --site-class SD --system C.5 --r-2002 8.5 --height 20 --weight 22800',
    groups=(
        SITE,
        OTHER_EDITIONS,
        *GROUPS,
        BY_EDITION,
    ),
    result=EditionsResult,
    run=run,
    describe=describe,
)
