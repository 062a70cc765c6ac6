"""The body of a wall: its `[stability]` table, and what a cantilever makes of the site."""
