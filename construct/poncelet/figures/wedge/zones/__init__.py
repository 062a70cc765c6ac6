"""The `zones` figure: the fan of slip planes, the chart of the force, and the sheet that holds them."""
