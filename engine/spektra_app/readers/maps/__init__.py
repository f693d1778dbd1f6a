"""Reading a supplied map from its file, and checking it against the values on hand."""
