"""A table of variants, one wall a row, turned into an answer key and a file for each row."""
