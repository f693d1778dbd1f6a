"""Places by name or code, forgiving how people write them.

A name is looked for among the regions, the provinces, the seats and kecamatan, the well-known places and
the villages, in that order. Only a name that none of them bears is taken for a misspelling, but a region one
letter from a village's name is offered ahead of it. The site's ``web/src/search/`` repeats ``search``.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from functools import partial
from itertools import chain, islice

from sni1726.messages import Caution, InputError, Note

from .areas import Areas, inside, is_kind
from .areas import Entry as Entry
from .location import Location
from .names import KINDS, NameIndex, key_of, parts_of, readings, typos_allowed, words

MAX_LENGTH = 200
MAX_CHOICES = 12
SURE_LENGTH = 8
"""A kecamatan named without its region needs this many letters for a typo to be forgiven."""
VILLAGE_LETTERS = 4
"""A search looks among the villages from this many letters on."""
_CODE = re.compile(r"(\d\d)(?:[.,]?(\d\d)(?:\.?(\d\d)(?:\.?(\d{4}))?)?)?", re.ASCII)
_POSTCODE = re.compile(r"\b\d{5}\b")
_STREET = re.compile(r"\b(?:jl|jln|jalan|gg|gang|komp|komplek|kompleks|blok|rt|rw|km|no)\b|\b\d{5}\b", re.I)

_Finder = Callable[[list[str], list[list[str]]], list[str]]


@dataclass(frozen=True, slots=True, kw_only=True)
class Taken(Location):
    """A place that is not simply what was typed, so that the reader is told how it was found."""

    typed: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Guess(Taken):
    """A place found despite a typo, with what was typed."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Street(Taken):
    """The smallest known area of a street address."""


@dataclass(frozen=True, slots=True, kw_only=True)
class ViewCentre(Taken):
    """The centre of a map's view, from a link that has no pin."""

    near: str


def as_code(text: str) -> str | None:
    """A text as Kemendagri writes a code, if it has the form of one.

    >>> as_code("3273021001"), as_code("32,73"), as_code("327")
    ('32.73.02.1001', '32.73', None)
    """
    match = _CODE.fullmatch(text)
    return ".".join(filter(None, match.groups())) if match else None


class Gazetteer(Areas):
    """The place that a text names, and those that a partly typed one may mean."""

    def find(self, text: str) -> Location:
        """The one place that a text names. A region wins over a kecamatan of the same name."""
        typed = " ".join(text.split())[:MAX_LENGTH]
        kind, codes = self._fits(typed)
        if len(codes[0]) == 2:
            choices = [entry.name for code, entry in self.regions.items() if code.startswith(codes[0])]
            raise InputError("geo.province", field="place", name=self.provinces[codes[0]], choices=choices)
        codes = [code for code in codes if f"({code})" in typed] or codes
        if len(codes) > 1:
            choices = [f"{self.location(code).name} ({code})" for code in codes[:MAX_CHOICES]]
            choices += ["…"] * (len(codes) > MAX_CHOICES)
            raise InputError("geo.ambiguous", field="place", typed=typed, count=len(codes), choices=choices)
        at = self.location(codes[0])
        return kind(**asdict(at), typed=typed) if kind else at

    def how_found(self, location: Location) -> list[Note]:
        """What the reader must know of a place that is not simply what was typed."""
        if not isinstance(location, Taken):
            return []
        said = {"typed": location.typed, "name": location.name}
        if isinstance(location, Guess):
            return [Caution("geo.guessed", **said)]
        if isinstance(location, ViewCentre):
            return [Caution("place.view")]
        if isinstance(location, Street):
            return [Caution("place.street", name=location.name)]
        if as_code(location.typed):
            return [Caution("place.former_code", code=location.code, **said)]
        towns = self._by_parts(location.typed, self._towns)
        if location.code in towns:
            return [Note("place.town", **said)]
        if towns:
            other = self.location(towns[0])
            return [Caution("place.namesake", other=other.name, code=other.code, **said)]
        return [Caution("place.village", **said)]

    def which_point(self, code: str) -> Note:
        """Which point of a named area the values are for."""
        if len(code) == 5:
            return Note("geo.seat", capital=self.regions[code].capital)
        village = self.village(code) if len(code) > 8 else None
        if village is None:
            return Note("geo.centre")
        return Note("place.village_centre") if village.lat is not None else Caution("place.no_centre")

    def search(self, text: str, limit: int) -> list[Location]:
        """The places that a text may be the start of, the likeliest first."""
        found: dict[str, None] = {}
        for code in self._candidates(" ".join(text.split())[:MAX_LENGTH]):
            held = [other for other in self.regions if other.startswith(code)] if len(code) == 2 else [code]
            found.update(dict.fromkeys(held))
            if len(found) >= limit:
                break
        return [self.location(code) for code in islice(found, limit)]

    def _fits(self, typed: str) -> tuple[type[Taken] | None, list[str]]:
        """The places that a text fits, the likeliest first, and what to tell of the way they were found."""
        if code := as_code(typed):
            if self.exists(code):
                return None, [code]
            if code in self.former_codes:
                return Taken, [self.former_codes[code]]
            raise self._unknown_code(typed, code)
        if re.fullmatch(r"[\d., ]+", typed):  # a spreadsheet makes 32.1 of 32.10
            raise self._unknown_code(typed, as_code(typed + "0") or "")
        codes = self._areas_named(typed, 0)
        titled = codes and words(typed)[0] in KINDS
        towns = [] if titled else self._by_parts(typed, self._towns)
        if codes:
            elsewhere = [town for town in towns if not town.startswith(tuple(codes))]
            if len(codes) > 1:
                return None, elsewhere + self.likeliest_first(codes)
            return Taken if elsewhere else None, codes
        if towns:
            return Taken, towns
        if choices := [self.regions[code].name for code in self._under_other_title(typed)]:
            raise InputError("geo.unknown_near", field="place", typed=typed[:60], choices=choices)
        if codes := self._by_parts(typed, self._villages):
            return self._among_villages(typed, codes)
        if _STREET.search(typed) and (codes := self._around_street(typed)):
            return Street, self.likeliest_first(codes)
        if codes := self._areas_named(typed, 1) or self._areas_named(typed, 2):
            return Guess, self.likeliest_first(codes)
        if near := self.search(typed.partition(",")[0], 5) or self._search_words(typed):
            choices = [place.name for place in near]
            raise InputError("geo.unknown_near", field="place", typed=typed[:60], choices=choices)
        raise InputError("geo.unknown", field="place", typed=typed[:60])

    def _around_street(self, typed: str) -> list[str]:
        """The areas that the end of an address names. Its last part must be a region or province."""
        parts = [part for part in _POSTCODE.sub("", typed).split(",") if parts_of(part)][-5:]
        if not parts or not self.holders(words(parts[-1])):
            return []
        for start in range(len(parts)):
            name, *holders = parts_of(",".join(parts[start:]))
            if _STREET.search(parts[start]):
                continue
            # "Menteng, Kec. Menteng, Jakarta Pusat" starts with the village.
            small = len(holders) > 1 and self._villages(name, holders)
            if codes := small or self._within(name, holders, 0):
                return codes
        return []

    def _among_villages(self, typed: str, codes: list[str]) -> tuple[type[Taken] | None, list[str]]:
        """A village's bare name may as well be a slip for a region's, which is then offered ahead of it."""
        name, *holders = parts_of(typed)
        if holders or any(kind == "desa" for kind, _ in readings(name)):
            return None, codes
        return Taken, self._slips(typed, codes[0]) + codes

    def _slips(self, typed: str, village: str = "") -> list[str]:
        """The regions one letter from a bare name, but for the one that holds the village of that name."""
        codes = [] if len(parts_of(typed)) > 1 else self._areas_named(typed, 1)
        return self.likeliest_first(
            [code for code in codes if len(code) == 5 and not village.startswith(code)]
        )

    def _unknown_code(self, typed: str, code: str) -> InputError:
        if len(code) > 5 and (region := self.former_codes.get(code[:5])):
            name = self.regions[region].name
            return InputError("place.former_part", field="place", typed=typed, name=name, code=region)
        if code in self.regions:
            choices = [f"{self.regions[code].name} ({code})"]
            return InputError("geo.unknown_near", field="place", typed=typed, choices=choices)
        return InputError("geo.unknown", field="place", typed=typed[:60])

    def _under_other_title(self, typed: str) -> list[str]:
        """The regions with just this name but another title: "Kota Sigi" is no typo for Kota Sigli."""
        name, *holders = parts_of(typed) or [[]]
        keys = [key for kind, key in readings(name) if kind in ("kota", "kabupaten") and not holders]
        return [code for key in keys for code in self.region_index.matching(key, 0)]

    def _search_words(self, typed: str) -> list[Location]:
        """Places named exactly by the words at either end of a text, as suggestions."""
        parts = words(typed)[:12]
        ends = [end for i in range(1, len(parts)) for end in (parts[i:], parts[:-i])]
        codes = [code for end in ends for code in self.region_index.matching("".join(end), 0)]
        return [self.location(code) for code in list(dict.fromkeys(codes))[:5]]

    def _candidates(self, typed: str) -> Iterator[str]:
        if re.fullmatch(r"\d\d[\d.,]*", typed):
            code = as_code(typed) or ""
            code = self.former_codes.get(code, code)
            yield from [code] if code and self.exists(code) else []
            yield from (code for code in chain(self.regions, self.districts) if code.startswith(typed))
            return
        areas, towns = self._areas_named(typed, 0), self._by_parts(typed, self._towns)
        if len(areas) > 1 and words(typed)[0] not in KINDS:
            yield from (town for town in towns if not town.startswith(tuple(areas)))
        yield from self.likeliest_first(areas) + towns
        name, *holders = parts_of(typed) or [[]]
        ways = [(kind, key) for kind, key in reversed(readings(name)) if key]
        within = [self._holders_starting(holder) for holder in holders]

        def kept(codes: list[str], kind: str | None) -> list[str]:
            return [code for code in inside(codes, within) if is_kind(code, kind)]

        def regions(key: str, kind: str | None, at_start: bool) -> list[str]:
            found = self.region_index.containing(key, at_start=at_start)
            return kept(sorted(found, key=partial(self._rank, key)), kind)

        starting = [code for kind, key in ways for code in regions(key, kind, True)]
        yield from starting
        yield from [] if areas or towns else self._under_other_title(typed)
        small = not starting and len("".join(name)) >= VILLAGE_LETTERS
        if small and (villages := self._by_parts(typed, self._villages)):
            yield from self._slips(typed, villages[0]) + villages
        if _STREET.search(typed):
            yield from self.likeliest_first(self._around_street(typed))
        for kind, key in ways:
            for index in (self.province_index, self.seat_index, self.town_index, self.district_index):
                yield from kept(index.containing(key, at_start=True), kind)
            if small and kind in (None, "desa") and len(key) >= VILLAGE_LETTERS:
                yield from self._slips(typed) + kept(self.villages.starting(key), kind)
        for typos in (1, 2):
            yield from self.likeliest_first(self._areas_named(typed, typos))
        for kind, key in ways:
            yield from regions(key, kind, False)
            yield from kept(self.district_index.containing(key, at_start=False), kind)
        for kind, key in ways:
            for index in (self.town_index, self.district_index):
                yield from kept(index.matching(key, typos_allowed(key)), kind)

    def _rank(self, key: str, code: str) -> tuple[bool, bool]:
        """Regions matched by their own name come before those matched by an alias, and cities first."""
        return key not in key_of(self.regions[code].name.partition(" ")[2]), not is_kind(code, "kota")

    def _by_parts(self, typed: str, finder: _Finder, *, split: bool = True) -> list[str]:
        """What a finder makes of a text's parts. With ``split`` it also tries "Coblong Bandung"."""
        parts = parts_of(typed)
        if not parts:
            return []
        name, *holders = parts
        if (codes := finder(name, holders)) or holders or not split:
            return codes
        for i in range(min(len(name) - 1, 6), 0, -1):
            if self.holders(name[i:]) and (codes := finder(name[:i], [name[i:]])):
                return codes
        return []

    def _areas_named(self, typed: str, typos: int) -> list[str]:
        """The regions, provinces or kecamatan that a text names, with at most so many typos in each part."""
        return self._by_parts(typed, partial(self._within, typos=typos), split=not typos)

    def _within(self, name: list[str], holders: list[list[str]], typos: int) -> list[str]:
        """The areas of this name inside all of the holders: regions, else provinces, else towns."""

        def named(index: NameIndex, within: list[tuple[str, ...]], typos: int = typos) -> list[str]:
            codes = {
                code
                for kind, key in readings(name)
                for code in index.matching(key, min(typos, typos_allowed(key)))
                if (kind == "kota" and index is self.seat_index) or is_kind(code, kind)
            }
            return inside(sorted(codes), within)

        # Among so many kecamatan, most short words are a letter from one: London is not Tondon.
        slips = typos if holders else min(typos, len("".join(name)) >= SURE_LENGTH)
        for former in (False, True) if holders else (False,):
            within = [self.holders(holder, typos, former=former) for holder in holders]
            if codes := named(self.region_index, within) or named(self.province_index, within):
                return codes
            districts = named(self.district_index, within, slips)
            seats = named(self.seat_index, within, slips)
            if codes := [seat for seat in seats if not inside(districts, [(seat,)])] + districts:
                return codes
        return []

    def _towns(self, name: list[str], holders: list[list[str]]) -> list[str]:
        keys = (key for kind, key in readings(name) if kind in (None, "kota"))
        return next(filter(None, (self._held(self.town_index.matching(key, 0), holders) for key in keys)), [])

    def _villages(self, name: list[str], holders: list[list[str]]) -> list[str]:
        """The whole name comes first, so that Kampung Baru is not every village called Baru."""
        ways = readings(name)
        # "Kecamatan X" is no village, so it needs no piece; but Kota Garo is one.
        keys = [key for kind, key in ways if kind in (None, "desa") and ways[-1][0] in (None, "desa", "kota")]
        return next(filter(None, (self._held(self.villages.named(key), holders) for key in keys)), [])

    def _held(self, codes: list[str], holders: list[list[str]]) -> list[str]:
        """Those inside all of the holders, which may be kecamatan too."""
        return inside(codes, [self.holders(holder, former=True, small=True) for holder in holders if codes])

    def _holders_starting(self, name: list[str]) -> tuple[str, ...]:
        """The provinces, regions and kecamatan whose name, with or without its title, starts so."""
        ways = [(KINDS[name[0]], "")] if len(name) == 1 and name[0] in KINDS else readings(name)
        return tuple(
            code + "." * (len(code) == 8)  # a kecamatan holds its villages, but not itself
            for index in (self.region_index, self.province_index, self.district_index)
            for kind, key in ways
            for code in index.containing(key, at_start=True)
            if is_kind(code, kind)
        )
