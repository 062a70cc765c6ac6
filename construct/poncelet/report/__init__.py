"""A solution set out for people to read."""
