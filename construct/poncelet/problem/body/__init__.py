"""The body of a wall: its section, the back that takes the thrust, and the soil that it carries."""
