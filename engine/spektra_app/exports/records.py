"""Scaled ground motions as a ZIP file, with a folder for ETABS and one for OpenSees."""

from __future__ import annotations

import io
import re
import textwrap
import zipfile
from collections.abc import Iterable, Iterator, Sequence

from sni1726._core.numeric import G
from sni1726.editions import rules_of
from sni1726.ground_motions.scaling import RecordPair, RecordScaling
from sni1726.messages import text

from .delimited import write_csv
from .description import Description
from .programs import one_line

MEDIA_TYPE = "application/zip"


def records_archive(pairs: Sequence[RecordPair], scaling: RecordScaling, about: Description) -> bytes:
    """Every value is in g and already scaled. ``about`` is the target's description, with the notes."""
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, data in _files(pairs, scaling, about):
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED, compresslevel=1)
    return out.getvalue()


def _files(
    pairs: Sequence[RecordPair], scaling: RecordScaling, about: Description
) -> Iterator[tuple[str, bytes]]:
    def say(code: str, /, **values: object) -> str:
        return text(f"records.{code}", about.language, **values)

    target = one_line(f"Target: {about.title} - {about.grade}")
    listed: list[list[str | float]] = []
    entries = []
    for n, (pair, scale) in enumerate(zip(pairs, scaling.scales, strict=True), 1):
        stem = f"{n:02d}_{re.sub('[^A-Za-z0-9]+', '-', one_line(pair.name))[:40].strip('-')}".rstrip("_")
        names, count = [f"{stem}_H1.txt", f"{stem}_H2.txt"], len(pair.ground)
        times = [f"{i * pair.step:.6f}\t" for i in range(count)]
        components = [each.real for each in pair.ground], [each.imag for each in pair.ground]
        for name, component in zip(names, components, strict=True):
            values = [f"{value * scale:.6e}" for value in component]
            head = [f"$ {target}", f"$ {name}: {one_line(say('file_head', scale=f'{scale:.6g}'))}"]
            yield f"etabs/{name}", _lines([*head, *map(str.__add__, times, values)])
            yield f"opensees/{name}", _lines(values)
        listed.append([pair.name, _rounded(scale), pair.step, count, *names])
        entries.append((names[0], names[1], pair.step, count))
    yield "opensees/records.tcl", _lines([f"# {target}", *_tcl(entries)])
    head_row = [say("pair"), say("scale"), "dt (s)", say("count"), "H1", "H2"]
    yield f"{say('file_factors')}.csv", write_csv([head_row, *listed])
    labels = ["T (s)", f"{target} (g)", f"{say('mean')} (g)"]
    labels += [f"{pair.name}, {say('unscaled')} (g)" for pair in pairs]
    curves = zip(scaling.periods, scaling.target, scaling.mean, *scaling.spectra, strict=True)
    yield f"{say('file_spectra')}.csv", write_csv([labels, *([*map(_rounded, row)] for row in curves)])
    guide = [
        target,
        "; ".join(f"{name} = {value:.6g}" for name, value in about.parameters()),
        say(
            "use_all",
            low=scaling.period_low,
            high=scaling.period_high,
            at=rules_of(about.spectrum.edition).clauses,
        ),
        say("use_etabs", g=str(G), mm=f"{1000 * G:.6g}"),
        say("use_opensees", g=str(G)),
        *(remark for remark in about.remarks("csv") if remark != about.usage("csv")),
    ]
    wrapped = "\n\n".join(textwrap.fill(paragraph, 100) for paragraph in guide)
    yield f"{say('file_guide')}.txt", f"{wrapped}\n".replace("\n", "\r\n").encode("utf-8-sig")


def _rounded(value: float) -> float:
    """To the seven digits of the records' files, past which platforms differ."""
    return float(f"{value:.6e}")


def _tcl(entries: Sequence[tuple[str, str, float, int]]) -> list[str]:
    return [
        "set recordFolder [file dirname [file normalize [info script]]]",
        "set recordPairs {",
        *(f"    {{{first} {second} {step} {count}}}" for first, second, step, count in entries),
        "}",
        f"proc applyPair {{number {{g {G}}} {{tag 1001}}}} {{",
        "    global recordFolder recordPairs",
        '    if {$number < 1 || $number > [llength $recordPairs]} {error "no pair $number"}',
        "    lassign [lindex $recordPairs [expr {$number - 1}]] first second dt steps",
        "    foreach name [list $first $second] direction {1 2} {",
        "        timeSeries Path $tag -dt $dt -filePath [file join $recordFolder $name] -factor $g",
        "        pattern UniformExcitation $tag $direction -accel $tag",
        "        incr tag",
        "    }",
        "    return [list $steps $dt]",
        "}",
    ]


def _lines(lines: Iterable[str]) -> bytes:
    return ("\r\n".join(lines) + "\r\n").encode("ascii")
