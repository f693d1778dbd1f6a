"""The ground: layers and the site class (chapter 5)."""
