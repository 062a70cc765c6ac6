"""Checking a hand construction: which step went wrong first, and by which classic mistake."""
