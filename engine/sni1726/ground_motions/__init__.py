"""Ground motions for response history analysis (chapter 11)."""
