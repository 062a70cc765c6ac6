"""The plane wedge under plane ground: Coulomb's formula, and Poncelet's construction."""
