"""The topics of the pages that show regions, maps and data."""
