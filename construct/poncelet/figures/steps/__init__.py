"""A construction stroke by stroke: the `figure`, its layout, and a module for each method's steps."""
