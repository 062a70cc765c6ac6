"""What tells one face's construction from another's: its colour or, in mono, its dash."""

from poncelet.figures.coulomb.diagrams import FACE_INKS
from poncelet.sheet.style import CONSTRUCTION, Pen

DISTINCT_FACES = len(FACE_INKS)  # past this many the pens repeat
_MONO_DASHES = ((), (3.2, 0.9), (0.5, 0.7))


def face_pen(number: int, *, mono: bool) -> Pen:
    turn = (number - 1) % DISTINCT_FACES
    return CONSTRUCTION._replace(ink=FACE_INKS[turn], dash=_MONO_DASHES[turn] if mono else ())
