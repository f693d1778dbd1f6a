"""What changed across the country: at the seats, ranked, and at the nodes of the grids."""
