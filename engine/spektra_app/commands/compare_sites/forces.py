"""One building's base shear and storey forces under each spectrum of a study."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from sni1726.building.analysis import static_analysis
from sni1726.building.model import Building
from sni1726.editions import rules_of
from sni1726.messages import InputError
from sni1726.spectra.compare import Change, Comparison, Ratio, Reading
from spektra_app.commands.editions import building_under
from spektra_app.inputs.building import read_building_and_table
from spektra_app.options import Options

from .options import BUILDING

if TYPE_CHECKING:
    from spektra_app.readers.table.rows import Table

_OF_A_BUILDING = ("risk", "tables-only-kds", *(option.name for option in BUILDING.options))
_FIGURES = ("risk", "ie", "r", "t", "cs", "v", "v_modal_min", "system_allowed")
_OF_A_STOREY = ("name", "elevation", "force", "shear")


class Subject(NamedTuple):
    """The building that is set at every place, its storey table as it was read, and its options."""

    building: Building
    table: Table | None
    options: Options

    def forces(
        self, comparison: Comparison, risk: str | None, gaps: dict[int, InputError]
    ) -> dict[int, dict[str, Any]]:
        """The forces under each edition that can give them. ``gaps`` is told why another cannot."""
        building = replace(self.building, risk=risk) if risk else self.building
        found: dict[int, dict[str, Any]] = {}
        for edition, reading in reversed([*comparison.readings.items()]):
            try:
                under = building_under(building, edition, self.options)
                if rules_of(edition).zoned and under.period is None and found:
                    # It has no approximate period, and its plateau would overstate a tall building's force.
                    under = replace(under, period=found[min(found)]["t"])
                found[edition] = self._under(under, reading)
            except InputError as error:
                gaps[edition] = error
        return dict(sorted(found.items()))

    def _under(self, building: Building, reading: Reading) -> dict[str, Any]:
        whole = static_analysis(building, reading.spectrum).to_json(self.options.language)
        shears = [whole["v"], *(static_analysis(building, end).v for end in reading.extremes or ())]
        return {
            "edition": reading.spectrum.edition,
            "evidence": reading.spectrum.hazard.evidence,
            **{key: whole[key] for key in _FIGURES},
            "v_low": min(shears),
            "v_high": max(shears),
            "storeys": [{key: storey[key] for key in _OF_A_STOREY} for storey in whole["storeys"]],
        }


def read_subject(options: Options) -> Subject | None:
    """The study's building; None unless some of it is given. A use alone only sets the risk category."""
    given = {name: typed for name in _OF_A_BUILDING if (typed := options.text(name))}
    if "storeys" not in options.files and given.keys() <= {"risk", "tables-only-kds", "use"}:
        return None
    own = Options({**given, "columns": given.get("storeys-columns")}, options.files, options.language)
    return Subject(*read_building_and_table(own), own)


def shear_ratio(change: Change, forces: Mapping[int, Mapping[str, Any]]) -> Ratio | None:
    """The newer base shear over the older; None where either is lacking, or the change cannot be known."""
    pair = [forces.get(reading.spectrum.edition) for reading in (change.new, change.old)]
    ends = [(each["v"], each["v_low"], each["v_high"]) for each in pair if each]
    return Ratio.of(ends[0], ends[1]) if len(ends) == len(pair) and change.curve_known else None
