"""The mounting sheet for the fitter, and the drawings of the shaft ends for the machinist."""
