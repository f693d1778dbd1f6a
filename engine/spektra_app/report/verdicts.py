"""The verdicts on a building in one direction."""

from __future__ import annotations

from sni1726.messages import Language
from spektra_app.results.blocks import Verdict

from .parts import MILLIMETRES, Result, Voice

_STATIC_METHOD = {2019: "7.6, Tabel 16", 2012: "7.6, Tabel 13"}
_PERMISSION = {True: "allowed", False: "not_allowed", None: "undecided"}


def verdicts(result: Result, language: Language, about: str = "") -> list[Verdict]:
    """Whether the structure is permitted, then each check. One that was not made says what it needs."""
    say = Voice(language, about)
    why = [reason["message"] for reason in result["reasons"] if reason["effect"] in ("bars", "unknown")]
    found = [permission(result, "permitted", say, " ".join(why) or result["verdict"]), _system(result, say)]
    if clause := _STATIC_METHOD.get(result["edition"]):
        detail = say(f"static_{_PERMISSION[result['static_allowed']]}")
        found.append(permission(result, "static_allowed", say, detail, clause))
    found.append(_drift(result, say))
    return found if result["edition"] == 2002 else [*found, _stability(result, say)]


def permission(result: Result, key: str, say: Voice, detail: str, clause: str = "") -> Verdict:
    """A verdict on whether something is allowed."""
    return Verdict(say.title(f"is_{key}"), result[key], detail, clause, say(_PERMISSION[result[key]]), key)


def _system(result: Result, say: Voice) -> Verdict:
    system = result["system"]
    detail = (
        f"{system['id']} {system['name']}. {system['reason'] or ''}".strip() if system else say("no_system")
    )
    return permission(result, "system_allowed", say, detail, _clause(result, "R"))


def _drift(result: Result, say: Voice) -> Verdict:
    checked = [
        storey for storey in result["storeys"] if storey["drift"] is not None and storey["drift_limit"]
    ]
    detail = say("drift_needs")
    if checked:
        worst = max(checked, key=lambda storey: abs(storey["drift"]) / storey["drift_limit"])
        drift, limit = (MILLIMETRES * worst[key] for key in ("drift", "drift_limit"))
        detail = say("drift_worst", storey=worst["name"], drift=drift, limit=limit)
    if serviced := [storey for storey in checked if storey["service_limit"]]:
        worst = max(serviced, key=lambda storey: abs(storey["drift_elastic"]) / storey["service_limit"])
        drift, limit = (MILLIMETRES * worst[key] for key in ("drift_elastic", "service_limit"))
        detail += " " + say("service_worst", storey=worst["name"], drift=drift, limit=limit)
    clause = _clause(result, "Δa/hsx", "Δa")
    return Verdict(say.title("drift"), result["drift_ok"], detail, clause, key="drift_ok")


def _stability(result: Result, say: Voice) -> Verdict:
    checked = [storey for storey in result["storeys"] if storey["theta"] is not None]
    detail = say("p_delta_needs")
    if checked:
        worst = max(checked, key=lambda storey: storey["theta"])
        detail = say("p_delta_worst", storey=worst["name"], theta=worst["theta"], limit=result["theta_max"])
    return Verdict(say.title("p_delta"), result["stable"], detail, _clause(result, "θmax"), key="stable")


def _clause(result: Result, *symbols: str) -> str:
    return next((step["clause"] for step in result["working"] if step["symbol"] in symbols), "")
