"""The figures of the wall as a whole, whichever method found its load."""
