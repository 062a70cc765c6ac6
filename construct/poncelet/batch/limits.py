"""How large a table may be."""

from poncelet.files import MEGABYTE

ROWS = 100_000
COLUMNS = 1000
FILE_SIZE = 20 * MEGABYTE
UNPACKED_SIZE = 200 * MEGABYTE
CELLS = 3_000_000  # in the rectangles that hold a workbook's values
