"""What follows from the commands' declarations: their usage, and their results' schemas and types."""
