"""A sondir or an electric cone, from a table, a workbook or an AGS4 file."""
