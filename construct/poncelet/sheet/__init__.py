"""Marks in paper millimetres, label placement, and one writer a format. Points are complex numbers, y up."""
