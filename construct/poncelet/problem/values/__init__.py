"""Values as sources state them: units, angles, ratios and shares, and those that are hardly meant."""
