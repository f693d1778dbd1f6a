"""Cone soundings, by sondir or electric cone. The standard does not name them: all here is an estimate."""
