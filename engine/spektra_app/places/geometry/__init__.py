"""Distances, polygons and grids."""
