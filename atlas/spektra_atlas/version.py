"""The version of the published figures. It changes whenever one of them does."""

DATA_VERSION = "2026.3"
