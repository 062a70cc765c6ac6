"""Terzaghi's logarithmic spiral: passive resistance on a curved slip surface."""
