"""What the atlas, or a supplied map, says of the hazard at a point."""
