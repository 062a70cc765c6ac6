"""What limit analysis finds, kept for figures and reports.

Points and velocities are complex numbers in the wall's axes. The wall moves horizontally at unit speed:
away from the soil on the active side, and into it on the passive.
"""

from typing import Literal

from msgspec import Struct

from poncelet.statics.results import SideResult, SideWorking, Working

Outline = tuple[complex, ...]


class SlipLine(Struct, frozen=True):
    """`jump` is the velocity of the soil on its left, seen from `start`, less that on its right."""

    start: complex
    end: complex
    jump: complex
    kind: Literal["soil", "wall", "crack"]


class Block(Struct, frozen=True):
    """Soil that moves as one rigid body, without turning."""

    outline: Outline
    velocity: complex


class Mechanism(Struct, frozen=True):
    horizontal: float  # the force on the wall at which it just moves, with the adhesion and without the water
    lines: tuple[SlipLine, ...]

    @property
    def blocks(self) -> tuple[Block, ...]:
        """Those that move."""
        return ()


class Opinion(Working, frozen=True):
    """A side's worst mechanism, beside what its construction gave."""

    mechanism: Mechanism
    nodes: int  # of the finest layout that was tried
    candidates: int  # the slip lines between them
    construction: float | None = None  # its horizontal force, with the adhesion
    planes: tuple[Outline, ...] = ()  # its slip lines, each from the wall to the ground

    @classmethod
    def on(cls, side: SideResult) -> "Opinion | None":
        """None unless limit analysis was run on the side, and had an answer."""
        opinion = getattr(side, "_opinion", None)
        return opinion if isinstance(opinion, cls) else None


class LimitWorking(SideWorking, frozen=True):
    """The side has an `Opinion`, and no diagram."""
