"""Irregularities and what each requires (7.3)."""
