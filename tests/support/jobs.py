"""Realistic jobs for a calculation note, and a measure of its printed pages."""

import subprocess
from pathlib import Path

import numpy as np
from PIL import Image

import poncelet

_FIGURES = Path(__file__).parents[2] / "figures"
ISSUE = {
    "project": "Northern approach road, retaining wall RW-3",
    "number": "2417-GE-CAL-003",
    "revision": "B",
    "date": "2026-03-14",
    "author": "The designer",
    "checker": "The checker",
    "remarks": "Soil values are from the site investigation.\nBearing capacity is checked separately.",
}
_OWN = {
    "plain": {"wall": {"height": 6, "friction": 15}, "soil": {"unit_weight": 18, "friction": 30}},
    "quay": {
        "title": "Gravity wall on layered ground",
        "wall": {"height": 7, "batter": 5, "friction": 15},
        "ground": {"surcharge": 12},
        "soil": [
            {"thickness": 3, "unit_weight": 18, "friction": 32, "saturated_unit_weight": 20},
            {"unit_weight": 19, "friction": 26, "cohesion": 5, "saturated_unit_weight": 20.5},
        ],
        "water": {"depth": 4},
        "seismic": {"kh": 0.1},
        "stability": {"crest_width": 2.5, "front_batter": 20, "base_friction": 30},
    },
}
JOBS = ("plain", "assignment", "quay", "cantilever", "spiral", "silo")


def job(name):
    problem = _OWN.get(name) or poncelet.load(_FIGURES / f"{name}.toml").to_dict()
    return problem | {"report": ISSUE}


def empty_shares(pdf, margin=21):
    """Of each page's text area, the share taken by its tallest blank band. Poppler renders the pages."""
    dots_a_mm = 2
    folder = pdf.with_suffix(".pages")
    folder.mkdir(exist_ok=True)
    subprocess.run(["pdftoppm", "-gray", "-r", str(25.4 * dots_a_mm), pdf, folder / "page"], check=True)
    shares = []
    for page in sorted(folder.iterdir()):
        with Image.open(page) as image:
            area = np.asarray(image)[margin * dots_a_mm : -margin * dots_a_mm]
        inked = np.flatnonzero((area < 245).any(axis=1))
        shares.append(float(np.diff([0, *inked, len(area)]).max() / len(area)))
    return shares
