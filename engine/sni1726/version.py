"""The version of Atlas Spektra, shared by the engine, the atlas and the site."""

__version__ = "0.3.0"
