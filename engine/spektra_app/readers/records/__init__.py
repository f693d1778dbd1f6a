"""Ground-motion records: PEER's AT2 files, the networks' own formats, and columns of figures."""
