"""The place that a row of a list names in several columns, and whether its parts agree."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from sni1726.messages import Caution, InputError, Note

from .gazetteer import as_code
from .geometry.distance import distance_km
from .location import Location
from .names import parts_of, readings, words

if TYPE_CHECKING:
    from .locator import Locator

MARGIN_KM = 25.0
"""Coordinates disagree with a name if the named area's nearest centre is this much farther than another's."""

_CODE = re.compile(
    r"(\d\d[.,]\d\d?|\d{4}|\d{6,7}|\d{10}|\d\d\.\d\d\.\d{2,3}(?:\.\d{3,4})?)(?:\.0)?", re.ASCII
)


class Code(NamedTuple):
    """A region code and its column. ``system`` is ``kemendagri``, ``bps``, or empty if unstated."""

    text: str
    column: str
    system: str


class Address(NamedTuple):
    """What a row says of its place. ``name`` is the site's own, where no column is for places."""

    name: str = ""
    village: str = ""
    district: str = ""
    places: tuple[str, ...] = ()
    province: str = ""
    code: Code | None = None
    regency: bool = False
    """Whether its list writes a regency's name with no title."""
    within: str = ""
    """The area that its list's title or heading names. A place that is not there is looked for anywhere."""

    @property
    def has_names(self) -> bool:
        """Whether it names something smaller than a province."""
        return bool(self.name or self.village or self.district or self.places)

    def texts(self) -> Iterator[tuple[str, str]]:
        """The texts to look up, best first, each with the part of the address that it gives up."""
        if self.within and not self.province:
            yield from self._replace(within="", province=self.within).texts()
        above = [*self.places[-1:], self.province]
        district = _titled(self.district, "kecamatan")
        if self.village:
            yield _joined(_titled(self.village, "desa"), district, *above), ""
        if district:
            yield _joined(district, *above), self.village
            yield _joined(self.district, *above), self.village
        elif not self.village:
            yield _joined(self.name, *self.places, self.province), ""
            if len(self.places) > 1:
                yield _joined(*above), self.places[0]


def written_code(text: str) -> str | None:
    """A cell as a region's code, with the zero that a spreadsheet drops put back.

    >>> written_code("32,1"), written_code("3273.0"), written_code("32"), written_code("Palu")
    ('32.10', '3273', None, None)
    """
    match = _CODE.fullmatch(text) if text[:1].isdecimal() else None
    if match is None:
        return None
    code = match[1].replace(",", ".")
    return code + "0" if len(code) == 4 and "." in code else code


class AddressBook:
    """Finds and checks the addresses of one list."""

    def __init__(self, locator: Locator, addresses: Iterable[Address]) -> None:
        self._locator, self._areas = locator, locator.gazetteer
        self._coded = list(dict.fromkeys(address for address in addresses if address.code))
        self._outcome = lru_cache(None)(self._find)
        self._claims = lru_cache(None)(self._claimed)
        self.unproven: set[str] = set()
        """The columns whose codes were taken as Kemendagri's with nothing to say so."""

    def find(self, address: Address) -> tuple[str, tuple[Note, ...]]:
        """The text by which the locator finds an address's place, and the warnings for its row."""
        outcome = self._outcome(address)
        if isinstance(outcome, InputError):
            raise outcome.with_traceback(None)
        return outcome

    def disagreement(self, address: Address, site: Location) -> Note | None:
        """A warning if a site's coordinates lie well outside an area that its row names."""
        for name, codes in self._claims(address):
            if (site.region or "").startswith(codes) or (
                km := self._km(site.lat, site.lon, codes)
            ) <= MARGIN_KM:
                continue
            region = site.region or ""
            if km > self._km(site.lat, site.lon, (region,)) + MARGIN_KM:
                said = {"name": name, "km": km, "near": self._areas.regions[region].name}
                if self._km(-site.lat, site.lon, codes) <= MARGIN_KM:
                    return Caution("batch.disagrees_minus", mirrored=-site.lat, **said)
                return Caution("batch.disagrees", **said)
        return None

    def _find(self, address: Address) -> tuple[str, tuple[Note, ...]] | InputError:
        """An error is given back, not raised, so that it is remembered too."""
        try:
            if address.code and not address.has_names:
                return self._by_code(address, address.code)
            return self._by_names(address)
        except InputError as error:
            return error

    def _by_code(self, address: Address, code: Code) -> tuple[str, tuple[Note, ...]]:
        if code.system == "bps":
            raise InputError("batch.bps", field="place", typed=code.text)
        if why := self._doubts.get(code.column):
            raise InputError("batch.bps_likely", field="place", typed=code.text, column=code.column, why=why)
        place = self._locator.find(code.text)
        if not code.system and "." not in code.text:
            self.unproven.add(code.column)
        note = self.disagreement(Address(province=address.province), place)
        return code.text, (self._mismatch(code, place, address.province),) if note else ()

    def _by_names(self, address: Address) -> tuple[str, tuple[Note, ...]]:
        notes: list[Note] = []
        if address.province and not self._areas.holders(words(address.province), 1):
            if not address.province.isdecimal():
                notes.append(Caution("batch.province_unknown", typed=address.province[:40]))
            address = address._replace(province="")
        code = address.code
        coded = as_code(code.text) if code else None
        try:
            text, place, given_up = self._first_found(address, coded)
        except InputError as error:
            if error.code != "geo.ambiguous" or not address.regency or len(address.places) != 1:
                raise
            [typed] = address.places
            if len(self._areas.exactly(typed)) != 2:
                raise
            text, place, given_up = self._first_found(address._replace(places=(f"Kabupaten {typed}",)), coded)
            notes.append(Caution("batch.as_regency", typed=typed[:40], name=place.name))
        if code and coded and code.system != "bps" and place.code:
            if not self._agrees(coded, place.code):
                notes.append(self._mismatch(code, self._located(coded), place.name))
            elif (
                len(coded) > len(place.code) and code.column not in self._doubts and self._areas.exists(coded)
            ):
                return coded, tuple(notes)
        if given_up:
            notes.append(Caution("batch.fell_back", typed=given_up[:40], name=place.name))
        return text, tuple(notes)

    def _first_found(self, address: Address, code: str | None) -> tuple[str, Location, str]:
        """A code chooses among places of one name, which is safe whoever's code it is."""
        errors = []
        for text, given_up in address.texts():
            marked = f"{text} ({code[:5]}) ({code})" if code else text
            try:
                return marked, self._locator.find(marked), given_up
            except InputError as error:
                if error.code == "place.offline":
                    raise
                errors.append(error)
                # Without its title, the Kecamatan Depok that is one of two would be Kota Depok.
                if error.code == "geo.ambiguous" and given_up == address.village:
                    break
        raise errors[0]

    def _agrees(self, code: str, other: str) -> bool:
        region = self._areas.former_codes.get(code[:5], code[:5])
        return region == other[:5] and (
            region != code[:5] or code.startswith(other) or other.startswith(code)
        )

    def _located(self, code: str) -> Location | None:
        return self._areas.location(code) if self._areas.exists(code) else None

    def _mismatch(self, code: Code, place: Location | None, named: str) -> Note:
        if place is None:
            return Caution("batch.code_unknown", typed=code.text, named=named)
        return Caution("batch.code_disagrees", typed=code.text, name=place.name, named=named)

    @cached_property
    def _doubts(self) -> dict[str, str]:
        """The columns that probably hold BPS's codes, each with a code that shows it."""
        found: dict[str, str] = {}
        for address in self._coded:
            code = address.code
            if code and not code.system and code.column not in found and self._is_foreign(address, code.text):
                found[code.column] = code.text
        return found

    def _is_foreign(self, address: Address, text: str) -> bool:
        """Whether a code without dots is not Kemendagri's, or any code not that of the region beside it."""
        code = as_code(text)
        if code and code[:5] in self._areas.former_codes and len(code) in (5, 8):
            return False
        if code is None or ("." not in text and not (self._areas.exists(code[:8]) and code[9:10] in "123")):
            return True
        regions = [region for name in address.places for region in self._areas.exactly(name)]
        return bool(regions) and not any(self._agrees(code, region) for region in regions)

    def _claimed(self, address: Address) -> list[tuple[str, tuple[str, ...]]]:
        """Each name of an address that is known, with the areas that it may stand for, the largest first."""
        if address.name:
            regions = self._areas.exactly(address.name)
            return [
                *self._claims(address._replace(name="")),
                *([(address.name, tuple(regions))] if regions else []),
            ]
        claims = [
            (name, self._areas.holders(parts[0], former=True, small=small))
            for name, small in ((address.province, False), *((place, True) for place in address.places))
            if (parts := parts_of(name))
        ]
        if address.district:
            held = tuple(code for _, codes in claims for code in codes) or ("",)
            codes = self._areas.exactly(address.district, "kecamatan")
            claims.append((address.district, tuple(code for code in codes if code.startswith(held))))
        if address.code and address.code.system != "bps" and address.code.column not in self._doubts:
            region = (as_code(address.code.text) or "")[:5]
            claims.append((address.code.text, (region,) if region in self._areas.regions else ()))
        return [(name[:60], codes) for name, codes in claims if codes]

    def _km(self, lat: float, lon: float, codes: tuple[str, ...]) -> float:
        return min(distance_km(lat, lon, *point) for code in codes for point in self._centres[code])

    @cached_property
    def _centres(self) -> dict[str, list[tuple[float, float]]]:
        """The seats and kecamatan centres in each province, region and kecamatan."""
        found = defaultdict(list)
        for code, entry in (self._areas.regions | self._areas.districts).items():
            for holder in {code[:2], code[:5], code}:
                found[holder].append((entry.lat, entry.lon))
        return found


def _titled(name: str, kind: str) -> str:
    return name if not name or readings(words(name))[-1][0] == kind else f"{kind.title()} {name}"


def _joined(*parts: str) -> str:
    return ", ".join(filter(None, parts))
