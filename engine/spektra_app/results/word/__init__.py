"""A Word writer (ECMA-376) for blocks: real styles, captions, tables and charts, in repeatable bytes."""
