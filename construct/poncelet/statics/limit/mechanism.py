"""What limit analysis finds, kept for figures and reports.

Points and velocities are complex numbers in the wall's axes. The wall moves horizontally at unit speed:
away from the soil on the active side, and into it on the passive.
"""

from typing import Literal, NamedTuple

from msgspec import Struct

from poncelet.statics.results import SideResult, SideWorking, Working, opinion_of

Outline = tuple[complex, ...]
Kind = Literal["soil", "wall", "crack"]
KINDS: tuple[Kind, ...] = ("soil", "wall", "crack")


class SlipLine(Struct, frozen=True):
    """`jump` is the velocity of the soil on its left, seen from `start`, less that on its right."""

    start: complex
    end: complex
    jump: complex
    kind: Kind
    dissipation: float = 0.0  # the work that its cohesion or adhesion uses up


class Block(Struct, frozen=True):
    """Soil that moves as one rigid body, without turning."""

    outline: Outline
    velocity: complex


class Mechanism(Struct, frozen=True):
    horizontal: float  # the force on the wall at which it just moves, with the adhesion and without the water
    vertical: float  # likewise, positive downward; true only if the `Effort` had no toll
    lines: tuple[SlipLine, ...]
    blocks: tuple[Block, ...]  # those that move


class Effort(NamedTuple):
    refinements: int  # each halves the spacing of the nodes round the mechanism
    work: int  # the most that may be spent, as `Budget` counts it
    # On each unit of slip, so that of near equal mechanisms the simplest wins, and sooner. It is left out of
    # the horizontal force, but spoils the vertical one.
    toll: float = 0.0


class NoOpinion(Exception):
    """The `reason` is a key of the catalogue's ``[no-opinion]``."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


class Opinion(Working, frozen=True):
    """A side's worst mechanism, beside what its construction gave."""

    mechanism: Mechanism
    nodes: int  # of all the nets that were tried
    candidates: int  # the slip lines between them
    construction: float | None = None  # its horizontal force, with the adhesion
    planes: tuple[Outline, ...] = ()  # its slip lines, each from the wall to the ground
    cut_short: str | None = None  # why the finer nets had no answer, as in `NoOpinion`

    @classmethod
    def on(cls, side: SideResult) -> "Opinion | None":
        """None unless limit analysis was run on the side, and had an answer."""
        opinion = opinion_of(side)
        return opinion if isinstance(opinion, cls) else None


class LimitWorking(SideWorking, frozen=True):
    """The side has an `Opinion`, and no diagram."""
