"""The checks on a 3D model that was solved in another program, along both of its axes."""
