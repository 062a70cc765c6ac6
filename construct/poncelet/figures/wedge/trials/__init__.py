"""The parts of Culmann's construction: the choice of planes, their plot on the paper, and its strokes."""
