"""A file as rows of cells, each as its spreadsheet shows it."""
