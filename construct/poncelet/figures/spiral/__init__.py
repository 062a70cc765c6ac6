"""Terzaghi's logarithmic spiral: the search for it, and its free body."""
