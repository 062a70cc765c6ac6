"""What tells one face's construction from another's: its colour or, in mono, its dash."""

from poncelet.sheet.style import CONSTRUCTION, Pen

_INKS = ("blue", "accent", "green")
_TINTS = ("pale-blue", "pale-accent", "pale-green")
_MONO_DASHES = ((), (3.2, 0.9), (0.5, 0.7))
DISTINCT_FACES = len(_INKS)  # past this many the pens repeat


def face_pen(index: int, *, mono: bool) -> Pen:
    """For the face at `index`, counted from 0 at the top."""
    turn = index % DISTINCT_FACES
    return CONSTRUCTION._replace(ink=_INKS[turn], dash=_MONO_DASHES[turn] if mono else ())


def face_tint(index: int) -> str:
    return _TINTS[index % DISTINCT_FACES]
