"""The topics about users' files."""
