"""From the mapped hazard to the design spectrum and the design category (chapter 6)."""
