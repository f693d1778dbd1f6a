"""The checks on a structure, and the verdict that they give."""
