"""The wall's own body: its weight, the forces on it, and its stability."""
