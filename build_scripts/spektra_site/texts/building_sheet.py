"""A building's results in the terminal and the manual."""

TEXTS = {
    "building_sheet.requirement": ("Persyaratan", "Requirement"),
    "building_sheet.types": ("Tipe (KDS)", "Types (KDS)"),
    "building_sheet.consequences_table": (
        "Persyaratan akibat ketidakberaturan",
        "What irregularities require",
    ),
}
