"""What both drawings of the spiral are made of."""

from poncelet.figures.layout.view import View
from poncelet.sheet import drafting
from poncelet.sheet.canvas import Canvas
from poncelet.sheet.marks import Path
from poncelet.statics.spiral.surfaces import Site, Trial
from poncelet.words import Words

_CHORDS = 48  # of a drawn spiral
SAME_POINT = 1.0  # mm; points that are closer take one letter


def arc(view: View, site: Site, trial: Trial) -> Path:
    """The spiral from B to D."""
    return view.path(*(trial.point(site, n / _CHORDS) for n in range(_CHORDS + 1)))


def letter(canvas: Canvas, words: Words, name: str, at: complex, toward: complex, ink: str = "black") -> None:
    drafting.point(canvas, at, name, words(f"spiral.{name}"), toward, ink)
