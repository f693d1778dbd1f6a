"""What every result has, the blocks that describe it, and a renderer for each medium."""
