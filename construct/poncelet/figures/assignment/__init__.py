"""The `assignment` figure: the sheet that a student hands in."""
