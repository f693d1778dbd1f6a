"""Risk category by a building's use (SNI 1726:2019 Tabel 3), and the importance factor of 2002 (Tabel 1)."""

from __future__ import annotations

from typing import NamedTuple

from sni1726._core.formula import clause
from sni1726.editions import RULES, rules_of
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.spectra.category import RISKS

IMPORTANCE_2002 = {"general": 1.0, "monument": 1.6, "post-earthquake": 1.4, "hazardous": 1.6, "chimney": 1.5}
EXISTING_2002 = 0.8
"""Factor on I for a building permitted before the 2002 edition."""


class Use(NamedTuple):
    """A use, its risk category, and its class in ``IMPORTANCE_2002``."""

    id: str
    risk: str
    importance: str

    @property
    def name(self) -> Message:
        """The use in words."""
        return Message(f"uses.{self.id.replace('-', '_')}")

    def under(self, edition: int) -> Use:
        """The use with an edition's risk category, where the editions differ on it."""
        if not any(self.id in rules.use_risks for rules in RULES.values()):
            return self
        return self._replace(risk=rules_of(edition).use_risks.get(self.id, USES[self.id].risk))


USES = {
    use.id: use
    for use in (
        Use("farm", "I", "general"),
        Use("temporary", "I", "general"),
        Use("warehouse", "I", "general"),
        Use("guardhouse", "I", "general"),
        Use("house", "II", "general"),
        Use("shophouse", "II", "general"),
        Use("market", "II", "general"),
        Use("office", "II", "general"),
        Use("apartment", "II", "general"),
        Use("mall", "II", "general"),
        Use("factory", "II", "general"),
        Use("other", "II", "general"),
        Use("cinema", "III", "general"),
        Use("assembly", "III", "general"),
        Use("stadium", "III", "general"),
        Use("clinic", "III", "general"),
        Use("childcare", "III", "general"),
        Use("prison", "III", "general"),
        Use("care-home", "III", "general"),
        Use("power-plant", "III", "post-earthquake"),
        Use("water-plant", "III", "post-earthquake"),
        Use("waste-plant", "III", "general"),
        Use("telecom", "III", "post-earthquake"),
        Use("hazardous", "III", "hazardous"),
        Use("monument", "IV", "monument"),
        Use("school", "IV", "general"),
        Use("worship", "IV", "general"),
        Use("hospital", "IV", "post-earthquake"),
        Use("emergency-service", "IV", "post-earthquake"),
        Use("shelter", "IV", "post-earthquake"),
        Use("emergency-centre", "IV", "post-earthquake"),
        Use("emergency-utility", "IV", "post-earthquake"),
        Use("essential-support", "IV", "post-earthquake"),
    )
}


def find_use(typed: str) -> Use:
    """The use with this id."""
    key = typed.strip().casefold()
    if key not in USES:
        raise InputError("input.choice", field="use", option="use", value=typed[:40], choices=tuple(USES))
    return USES[key]


@clause("loads.risk", {2019: "4.1.2, Tabel 3", 2012: "4.1.2, Tabel 1"})
def risk_category(use: Use | None, risk: str | None) -> str:
    """The higher of a use's category and a stated one; II where there is neither.

    >>> risk_category(USES["school"], "II"), risk_category(USES["warehouse"], None)
    ('IV', 'I')
    """
    return max(filter(None, (use and use.risk, risk)), key=RISKS.index, default="II")


def risk_notes(use: Use | None, stated: str | None) -> list[Note]:
    """What to say of a category that comes from a use, and a caution where another was stated."""
    if use is None:
        return []
    risk = risk_category(use, stated)
    if stated in (None, use.risk):
        listed = use.risk == USES.get(use.id, use).risk
        return [
            Note("building.risk_by_use" if listed else "building.risk_by_reading", use=use.name, risk=risk)
        ]
    return [Caution("building.risk_differs", use=use.name, by_use=use.risk, stated=stated, risk=risk)]
