"""What many figures draw: the wall, the ground, diagrams, charts and recorded strokes."""
