"""What every clause is written with: formulas, working, arithmetic and display. Nothing of the standard."""
