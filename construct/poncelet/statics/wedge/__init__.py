"""The general wedge: any ground, loads, layers, water and earthquake, by trial planes."""
