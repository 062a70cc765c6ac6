"""Poncelet's construction on a broken back, with all its faces on one drawing."""
