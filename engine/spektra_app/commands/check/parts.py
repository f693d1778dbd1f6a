"""What the chapters of ``check`` share."""

from __future__ import annotations

from sni1726.messages import Language, text
from spektra_app.report.parts import Result, Voice
from spektra_app.results.blocks import Paragraph, Working

AXES = ("x", "y")


class CheckVoice(Voice):
    """The texts of ``check`` in one language."""

    __slots__ = ()

    def __call__(self, code: str, /, **values: object) -> str:
        return text(f"check.{code}", self.language, **values)


def along(language: Language, axis: str) -> CheckVoice:
    """The voice whose headings and captions name a direction."""
    return CheckVoice(language, CheckVoice(language)("along", axis=axis.upper()))


def found(result: Result, key: str, axis: str | None = None) -> Result | None:
    """One of the result's checks, if it applies."""
    return next((each for each in result["checks"] if (each["key"], each["direction"]) == (key, axis)), None)


def stated(result: Result, say: CheckVoice, key: str, axis: str | None = None) -> Paragraph | None:
    """A check's verdict as a sentence, with its clause and whatever it still needs."""
    check = found(result, key, axis)
    if check is None:
        return None
    clause = f" ({say('clause', clause=check['clause'])})" if check["clause"] else ""
    parts = (
        f"{check['label']}{clause}: {outcome(key, check['passed'], say).lower()}.",
        check["detail"],
        check["needs"],
    )
    return Paragraph(" ".join(filter(None, parts)))


def outcome(key: str, passed: bool | None, say: CheckVoice) -> str:
    """The word for a check's outcome. An irregularity exists or not, and is not in itself a failure."""
    if key in ("permitted", "static_allowed"):
        return say({True: "allowed", False: "not_allowed", None: "undecided"}[passed])
    if passed is None:
        return say("not_checked")
    if key in ("torsion", "soft_storey", "mass", "checklist"):
        return say("absent" if passed else "present")
    if not passed and key in ("first_mode", "scaling", "static_load", "modal_load", "dual"):
        return say("attention")
    return say("met" if passed else "not_met")


def steps(direction: Result, *symbols: str) -> Working:
    """The steps of a direction's own checks that have these symbols."""
    return Working([step for step in direction["model"]["working"] if step["symbol"] in symbols])
