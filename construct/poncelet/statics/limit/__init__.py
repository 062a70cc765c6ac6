"""Limit analysis by discontinuity layout optimisation, which assumes no shape for the slip surface."""
