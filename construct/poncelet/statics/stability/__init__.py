"""Whether a wall stands under the active force."""
