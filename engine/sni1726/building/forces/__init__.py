"""The equivalent lateral force procedure (7.8), diaphragm forces and load combinations."""
