"""Mohr's circle, and the wall to which its results are carried."""
