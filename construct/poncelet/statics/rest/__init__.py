"""The pressure at rest, on a wall that does not move."""
