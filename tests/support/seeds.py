import pytest


def seeds(quick, in_all):
    """The first few run with every test; `make sweep` runs the rest."""
    return [*range(quick), *(pytest.param(seed, marks=pytest.mark.sweep) for seed in range(quick, in_all))]
