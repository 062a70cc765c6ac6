"""The force on any trial wedge, for many slip lines at once."""
