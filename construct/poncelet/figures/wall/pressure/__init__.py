"""The `pressure` figure: the forces on the wall, the diagrams beside it, and the notes under them."""
