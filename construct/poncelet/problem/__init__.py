"""Frozen, validated input, and its readers."""
