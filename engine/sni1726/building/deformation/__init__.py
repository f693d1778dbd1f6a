"""Drift, P-delta and separation (7.8.6, 7.8.7, 7.12)."""
