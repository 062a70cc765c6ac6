"""One writer a file format, and the layout that they share."""
