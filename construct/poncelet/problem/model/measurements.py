"""What was read off a student's drawing, what the student answered, and what was observed in a test."""

from msgspec import Struct

from poncelet.words.units import current_system

LENGTHS = ("BD", "BH", "BJ", "BE", "CE")
FACE_LENGTHS = ("BH′", "BJ′", "BE′")  # of the construction with the semicircle on the face
ALL_LENGTHS = ("BD", "BH", "BJ", *FACE_LENGTHS, "BE", "CE")  # in the order in which they are drawn


class Measured(Struct, frozen=True):
    """What was read off one face's construction. With a `scale`, lengths are mm on paper; else, true."""

    scale: float | None
    values: dict[str, float]  # in the order of the construction
    length_tolerance: float  # mm on paper
    angle_tolerance: float
    points: dict[str, complex] = {}  # by our letters, in the wall's axes; `values` holds what they give
    mirror_assumed: bool = False  # no point showed on which side of AB the soil was drawn
    side: str = ""  # empty if the problem has both, and the table does not say
    face: int = 1  # from the top

    def on_the_ground(self) -> dict[str, float]:
        times = self.scale / current_system().millimetres if self.scale else 1.0
        return {key: value * times if key in ALL_LENGTHS else value for key, value in self.values.items()}


Answer = float | bool | str


class Answers(Struct, frozen=True):
    """A student's own results, by their paths in the result, such as "active.faces.0.force"."""

    values: dict[str, Answer]
    tolerance: float = 0.03  # of a value


class Observed(Struct, frozen=True):
    """What a test found on a wall like this one."""

    forces: tuple[tuple[float, float], ...]  # a depth, and the force on the wall above it
    source: str
