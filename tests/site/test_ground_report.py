"""A sounding and its liquefaction in the report."""

from ground_files import SAMPLES

from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_atlas.lookup import locator


def report(**options):
    values = {"ss": 1.2, "s1": 0.5, "pga": 0.5, "water-table": 1, **options}
    files = {"log": Upload("log", (SAMPLES / "sondir.csv").read_bytes())}
    return str(commands.run("report", Options(values, files), locator())["sheet"]["blocks"])


def test_a_screening_has_a_chapter_and_a_cone_is_called_an_estimate():
    screened, unscreened = report(magnitude=7.5), report()
    assert "not one of the three measures" in unscreened
    for words in ("Boulanger and Idriss (2014)", "FS = CRR / CSR", "Under other magnitudes", "Palu"):
        assert (words in screened, words in unscreened) == (True, False)
