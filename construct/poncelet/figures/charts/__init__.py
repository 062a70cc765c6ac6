"""The `chart` figure: a result against a key, as a family of curves."""
