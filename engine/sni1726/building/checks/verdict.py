"""The one type of every check, and the one function that turns checks and warnings into a verdict."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, Literal, NamedTuple

from sni1726.messages import Language, Message, Note, naming_options, text

from .ties import RESTING, doubted_input

Effect = Literal["bars", "unknown", "condition", "unchecked"]
EFFECTS: tuple[Effect, ...] = ("bars", "unknown", "condition", "unchecked")

Role = Literal["rule", "step", "open", "finding"]
"""A ``rule`` decides. A ``step`` is still to be taken, an ``open`` rule was given nothing to go by, and a
``finding``, such as an irregularity, counts only through the rules that follow from it."""

IRREGULAR = ("torsion", "soft_storey", "mass", "checklist")
"""The checks for which False says that an irregularity exists."""

KEYS = (
    *("hazard", "site_class", "band", "special_soil", "liquefaction"),
    *("reading", "storeys", "weight", "system", "relief", "fault"),
    *("period", "participation", "first_mode", "load", "static_load", "modal_load", "scaling"),
    *("accidental", "drift", "p_delta", *IRREGULAR, "prohibited", "weak_storey", "redundancy", "method"),
    *("dual", "frames", "cantilever", "sloshing", "neighbour", "setback"),
)
"""Every check, in the order of a report."""


class Check(NamedTuple):
    """One rule that a structure must meet. ``passed`` is None where that is not decided.

    ``needs`` says what would decide it, and ``doubts`` has the warnings that keep it from passing. It
    passes whatever is so of the inputs in ``despite``. ``axis`` is set only among a model's checks.
    """

    key: str
    passed: bool | None
    clause: str
    detail: Message | None = None
    role: Role = "rule"
    demand: float | None = None
    limit: float | None = None
    unit: str = ""
    needs: Sequence[Message] = ()
    axis: str | None = None
    despite: Collection[str] = ()
    doubts: Sequence[Note] = ()

    @property
    def decides(self) -> bool:
        """Whether the verdict rests on it."""
        return self.role == "rule"

    @property
    def effect(self) -> Effect | None:
        """What it means for the structure; None if nothing."""
        if self.passed or self.role == "finding":
            return None
        if self.decides:
            return "unknown" if self.passed is None else "bars"
        return "condition" if self.role == "step" else "unchecked"

    def undecided(self, detail: Message | None, *needs: Message) -> Check:
        """The same check, which now keeps the verdict open."""
        return self._replace(passed=None, role="rule", detail=detail, needs=needs)

    def to_json(self, language: Language = "en") -> dict[str, Any]:
        """An item of a result's ``checks``."""
        needs = [*self.needs, *_ask(self.doubts)]
        outcome: str = self.effect or (
            "met" if self.passed else "unchecked" if self.passed is None else "advice"
        )
        if self.key in IRREGULAR and self.passed is not None:
            outcome = "absent" if self.passed else "present"
        return {
            "key": self.key,
            "direction": self.axis,
            **{
                name: getattr(self, name)
                for name in ("passed", "decides", "clause", "demand", "limit", "unit")
            },
            "label": text(f"verdict.of_{self.key}", language),
            "outcome": text(f"verdict.effect_{outcome}", language),
            "detail": self.detail.text(language) if self.detail else "",
            "needs": _joined(needs, language),
            "settle": [] if self.passed else _options_in([*needs, *([] if self.doubts else [self.detail])]),
        }


class Doubt(NamedTuple):
    """A warning, the input that it is about, the checks that rest on that, and whether it is settled."""

    note: Note
    about: str
    checks: Sequence[str]
    settled: bool

    @property
    def statement(self) -> Message:
        """What the user says in settling it."""
        return Message(f"verdict.state_{self.about}")

    def to_json(self, language: Language = "en") -> dict[str, Any]:
        """An item of a result's ``doubts``."""
        return {
            "code": self.note.code,
            "message": self.note.text(language),
            "statement": self.statement.text(language),
            "checks": list(self.checks),
            "settled": self.settled,
        }


class Reason(NamedTuple):
    """One thing that the verdict rests on.

    It ``bars`` the structure; or it might, and is ``unknown`` until more is stated; or it is a ``condition``
    that the design must meet; or it is a check that is still ``unchecked`` for lack of results.
    """

    effect: Effect
    clause: str
    message: Message

    def to_json(self, language: Language = "en") -> dict[str, str]:
        """An item of a result's ``reasons``."""
        said = self.message.text(language)
        return {"code": self.message.code, "effect": self.effect, "clause": self.clause, "message": said}


class Verdict(NamedTuple):
    """The checks, and the doubts that bear on them. ``notes`` name any statement that settles nothing."""

    checks: Sequence[Check]
    doubts: Sequence[Doubt] = ()
    notes: Sequence[Note] = ()

    @property
    def permitted(self) -> bool | None:
        """False if a check that decides has failed, else None if one is undecided, else True."""
        outcomes = {check.passed for check in self.checks if check.decides}
        return False if False in outcomes else None if None in outcomes else True

    @property
    def reasons(self) -> tuple[Reason, ...]:
        """What the verdict rests on, the gravest first. What holds along both axes is said once."""
        found = [
            (Reason(check.effect, check.clause, check.detail), check.axis)
            for check in self.checks
            if check.effect and check.detail and not check.doubts
        ]
        plain = [reason for reason, _ in found]
        reasons = [
            reason._replace(message=along(axis, reason.message))
            if axis and plain.count(reason) == 1
            else reason
            for reason, axis in found
        ]
        reasons += [
            Reason("condition", "", Message("verdict.stated", statement=each.statement, doubt=each.note))
            if each.settled
            else Reason("unknown", "", each.note)
            for each in self.doubts
        ]
        return tuple(sorted(dict.fromkeys(reasons), key=lambda reason: EFFECTS.index(reason.effect)))

    @property
    def needs(self) -> list[Message]:
        """What would decide an undecided verdict."""
        if self.permitted is not None:
            return []
        lacking = [check for check in self.checks if check.effect == "unknown" and not check.doubts]
        needs = [need for check in lacking for need in check.needs or filter(None, [check.detail])]
        return [*needs, *_ask([doubt.note for doubt in self.doubts if not doubt.settled])]

    def to_json(self, language: Language = "en") -> dict[str, Any]:
        """The keys of a result that hold the verdict."""
        reasons = self.reasons
        code = {False: "barred", None: "undecided", True: "provided" if reasons else "permitted"}
        return {
            "permitted": self.permitted,
            "verdict": text(f"verdict.{code[self.permitted]}", language),
            "needs": _joined(self.needs, language),
            "reasons": [reason.to_json(language) for reason in reasons],
            "checks": [check.to_json(language) for check in self.checks],
            "doubts": [doubt.to_json(language) for doubt in self.doubts],
            "never_checked": text("verdict.never_checked", language),
        }


def judge(
    checks: Iterable[Check],
    notes: Iterable[Note],
    confirmed: Collection[str] = (),
    site_class: str | None = None,
) -> Verdict:
    """The verdict, once each warning has made the checks that rest on its input undecided.

    ``confirmed`` has the codes of the warnings that the user has settled. Where ``site_class`` is the
    softest, a doubt whether the soil is softer changes nothing.

    >>> from sni1726.messages import Caution
    >>> drift, light = [Check("drift", True, "7.12.1")], [Caution("storeys.light")]
    >>> judge(drift, []).permitted, judge(drift, light).permitted
    (True, None)
    >>> judge(drift, light, {"storeys.light"}).permitted
    True
    """
    judged, doubts = list(checks), []
    for note in dict.fromkeys(notes):
        about = doubted_input(note)
        if about is None or (about == "site_class" and site_class in ("SE", "SF")):
            continue
        keys, settled = RESTING[about], note.code in confirmed
        if about in keys and not any(check.key == about for check in judged):
            judged.append(Check(about, True, "", Message("verdict.as_stated") if settled else None))
        resting = [
            i
            for i, check in enumerate(judged)
            if check.key in keys
            and about not in check.despite
            and (check.passed or check.doubts or (check.key, check.passed) == (about, None))
        ]
        for i in () if settled else resting:
            judged[i] = judged[i]._replace(passed=None, role="rule", doubts=(*judged[i].doubts, note))
        if resting:
            doubts.append(Doubt(note, about, list(dict.fromkeys(judged[i].key for i in resting)), settled))
    unused = sorted(code[:40] for code in set(confirmed) - {doubt.note.code for doubt in doubts})
    remarks = [Note("verdict.unused", codes=unused)] if unused else []
    return Verdict(sorted(judged, key=lambda check: KEYS.index(check.key)), doubts, remarks)


def either_way(checks: Sequence[Check], others: Iterable[Check], why: str, kds: str | None) -> list[Check]:
    """The checks, undecided where they would not pass under a harsher hazard that cannot be ruled out.

    ``others`` are the checks under that hazard, whose category is ``kds``. ``why`` is ``s1`` or ``interval``.
    """
    own = {(check.key, check.axis): check for check in checks}
    for other in others:
        ours = own.get((other.key, other.axis), other._replace(passed=True))
        if other.effect in ("bars", "unknown") and ours.effect not in ("bars", "unknown"):
            detail = Message(f"verdict.if_{why}", kds=kds, reason=other.detail)
            own[other.key, other.axis] = ours.undecided(detail, Message(f"verdict.give_{why}"))
    return list(own.values())


def along(axis: str, said: Message) -> Message:
    """A message with its direction in front."""
    return Message("model_checks.along", axis=axis.upper(), said=said)


def _ask(doubts: Sequence[Note]) -> Iterator[Message]:
    if codes := ",".join(dict.fromkeys(note.code for note in doubts)):
        yield Message("verdict.confirm", codes=codes)


def _joined(messages: Iterable[Message], language: Language) -> str:
    return " ".join(dict.fromkeys(message.text(language) for message in messages))


def _options_in(messages: Iterable[Message | None]) -> list[str]:
    """The options that some messages name."""
    named: dict[str, str] = {}
    with naming_options(lambda option, _: named.setdefault(option, "")):
        _joined(filter(None, messages), "en")
    return list(named)
