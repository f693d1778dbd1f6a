"""The options that go with any table."""

from spektra_app.declare import Text

SHEET = Text(
    "sheet",
    ("Lembar", "Sheet"),
    ("Nama lembar yang dibaca pada berkas XLSX", "The sheet to read in an XLSX file"),
    sample="NAME",
)
COLUMNS = Text(
    "columns",
    ("Arti kolom", "Meaning of the columns"),
    (
        "Huruf atau judul kolom, artinya, dan satuannya",
        "A column's letter or header, its meaning and its unit",
    ),
    sample="B=elevation:cm,D=weight:tonf",
)
