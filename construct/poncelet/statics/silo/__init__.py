"""Fill between close walls."""
