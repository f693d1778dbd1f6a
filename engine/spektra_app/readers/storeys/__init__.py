"""Storey tables."""
