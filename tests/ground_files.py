"""Running a command on a log or a sounding, for the tests of the ground."""

from pathlib import Path

from spektra_app import commands
from spektra_app.options import Options, Upload

SAMPLES = Path(__file__).parent / "samples" / "ground"


def run(command, log, language="en", files=None, **options):
    """``log`` is a sample's name, or the file's text or bytes. ``said`` has the level of each note."""
    if isinstance(log, str):
        log = (SAMPLES / log).read_bytes() if log.endswith(".csv") else log.encode()
    values = {name.replace("_", "-"): str(value) for name, value in options.items()}
    result = commands.run(command, Options(values, {"log": Upload("log", log), **(files or {})}, language))
    return {**result, "said": {note["code"]: note["level"] for note in result["notes"]}}


def table(header, rows, separator=","):
    return "\n".join([header, *(separator.join(map(str, row)) for row in rows)])


def sand(n, depth=21, header="Depth (m),Soil,N-SPT"):
    """A borehole in clean sand, tested every 1.5 m."""
    return table(header, [(1.5 * step, "Sand", n) for step in range(1, int(depth / 1.5) + 1)])
