"""Non-building structures (chapter 10)."""
