"""The calculation report, described once as blocks. The Word file and the printed page are drawn from it."""
