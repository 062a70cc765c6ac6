"""One module a figure, and the parts they share: from a `Solution` to a `Sheet`."""
