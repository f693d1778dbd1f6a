"""Non-structural components (chapter 9)."""
