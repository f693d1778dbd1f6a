"""Modal response spectrum analysis and its scaling (7.9.1)."""
