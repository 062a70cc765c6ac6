"""Where a resultant meets a wall."""


def on_wall(level: float | None, height: float) -> float | None:
    """Where soil takes tension, the resultant may miss the wall. Then only the table has it."""
    return level if level is not None and 0 <= level <= height else None
