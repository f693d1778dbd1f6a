"""The packaged coasts, outlines, faults, towns and villages."""
