"""The figures of silos and cells."""
