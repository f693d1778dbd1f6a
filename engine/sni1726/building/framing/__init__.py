"""Structural systems, their factors and their limits (7.2), and the building's use (4.1)."""
