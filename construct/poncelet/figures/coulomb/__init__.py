"""The figures of Poncelet's construction and of Coulomb's wedge."""
