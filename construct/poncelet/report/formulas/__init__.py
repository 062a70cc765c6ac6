"""Formulas that are both computed and set in type."""
