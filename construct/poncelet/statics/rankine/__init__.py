"""Rankine's state of stress, found by Mohr's circle."""
