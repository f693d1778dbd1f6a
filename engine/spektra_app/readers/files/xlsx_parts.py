"""The parts of an XLSX file, found through their relationships and read within bounds (ECMA-376, part 2)."""

from __future__ import annotations

import io
import posixpath
import zipfile
import zlib
from collections.abc import Callable, Iterator
from xml.parsers import expat

from sni1726.messages import InputError

Attributes = dict[str, str]
Element = tuple[str, Attributes, str]

_CHUNK = 1 << 14
_LONGEST_TAG = 1 << 18
_MOST_PARTS = 10_000
_ANY_PART = 4_000_000
_MOST_INFLATION = 100
"""A real sheet unpacks to about ten times its packed size. Parts over ``_ANY_PART`` are held to this."""

_ANY_TAGS = 400_000
_TAGS_PER_BYTE = 4
_PASSES = 3


class Archive:
    """A zip of XML parts. The work of reading them is bounded by the size of the file itself."""

    def __init__(self, data: bytes, unpacked: int) -> None:
        if data.count(b"PK\x01\x02") > _MOST_PARTS:
            raise InputError("tables.too_intricate")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
            raise InputError("tables.damaged") from error
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in self._zip.infolist()}
        self._largest = min(unpacked, max(_ANY_PART, _MOST_INFLATION * len(data)))
        self._bytes_left = _PASSES * self._largest
        self._tags_left = _ANY_TAGS + _TAGS_PER_BYTE * len(data)

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def size(self, name: str) -> int:
        """The bytes that a part unpacks to."""
        return self._parts[name.lower()].file_size if name in self else 0

    def read(self, name: str, start: int | None = None) -> bytes:
        """A part, or only its first ``start`` bytes."""
        part = self._parts.get(name.lower())
        # The other methods of packing cannot be unpacked a piece at a time, and no spreadsheet uses them.
        if part is None or part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError("tables.damaged")
        size = part.file_size if start is None else min(start, part.file_size)
        if size > self._largest:
            raise InputError("tables.too_big_unpacked", size=size / 1e6, limit=round(self._largest / 1e6, 1))
        self.spend(size)
        try:
            with self._zip.open(part) as opened:
                # Asking for the declared size keeps a part that lies about it from filling the memory.
                return opened.read(size)
        except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError, OverflowError) as error:
            raise InputError("tables.damaged") from error

    def spend(self, size: int, tags: int = 0) -> None:
        """Count work done, and refuse the file once it is more than its size can explain."""
        self._bytes_left -= size
        self._tags_left -= tags
        if self._bytes_left < 0 or self._tags_left < 0:
            raise InputError("tables.too_intricate")

    def links(self, name: str) -> dict[str, tuple[str, str]]:
        """The relationships of a part, or of the package for ``""``: by id, the kind and the part meant."""
        folder, base = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{base}.rels")
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, link["Target"].replace("\\", "/"))).lstrip(
                    "/"
                ),
            )
            for _, link, _ in (self.elements(listing) if listing in self else ())
            if "Target" in link
        }

    def elements(self, name: str) -> Iterator[Element]:
        """Each element of a part as it closes: its tag without a prefix, its attributes and its text."""
        opened: list[Attributes] = []
        texts: list[str] = []
        closed: list[Element] = []

        def start(tag: str, attributes: Attributes) -> None:
            opened.append(attributes)
            texts.clear()

        def end(tag: str) -> None:
            closed.append((tag.rpartition(":")[2], opened.pop(), "".join(texts)))
            texts.clear()

        for _ in self.parse(self.read(name), start, end, texts.append):
            yield from closed
            closed.clear()

    def parse(
        self,
        xml: bytes,
        start: Callable[[str, Attributes], object],
        end: Callable[[str], object],
        text: Callable[[str], object],
        whole: bool = True,
    ) -> Iterator[None]:
        """Feed XML to the handlers, pausing after each piece. Without ``whole`` it may break off."""

        def refuse(*declaration: object) -> None:
            raise InputError("tables.damaged")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = text, refuse
        for offset in range(0, len(xml), _CHUNK):
            piece = xml[offset : offset + _CHUNK]
            self.spend(0, max(piece.count(b"<"), piece.count(b"=") // 3))
            try:
                parser.Parse(piece, whole and offset + _CHUNK >= len(xml))
            except InputError:
                raise
            except (expat.ExpatError, LookupError, ValueError) as error:
                raise InputError("tables.damaged") from error
            if offset - parser.CurrentByteIndex > _LONGEST_TAG:
                raise InputError("tables.too_intricate")
            yield
