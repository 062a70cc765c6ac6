"""Finding each label a free place on frozen geometry."""
