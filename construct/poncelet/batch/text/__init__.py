"""What stands round the variants on a sheet: it is used where that is beyond doubt, and otherwise quoted."""
