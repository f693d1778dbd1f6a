"""From sheets of rows to a table whose columns have meanings and units."""
