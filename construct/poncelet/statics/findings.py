"""The kinds of warning that other code acts on. It asks for the kind, and never for the code."""

from collections.abc import Sequence

from poncelet.errors import Notice
from poncelet.problem.model import Load


class Reservation(Notice):
    """The earth force may be on the unsafe side. A wall's pass is never shown without this."""


class CheckFailed(Notice):
    """Two roads to one number disagree."""


class Outdone(Notice):
    """The method that was asked for by name misses a force that `auto` finds."""


class WorseMechanism(Reservation):
    """Limit analysis has found the `horizontal` force, which is `excess` more than the construction's.

    The excess is negative on the passive side.
    """

    def __init__(self, horizontal: float, excess: float, /, **values: object) -> None:
        super().__init__("worse-mechanism", **values)
        self.horizontal, self.excess = horizontal, excess


class BeyondWedge(Notice):
    """No critical wedge reaches these `loads`, though a rigid wall would take `force` from them."""

    def __init__(self, loads: Sequence[Load], force: float) -> None:
        numbers = ", ".join(str(load.number) for load in loads)
        super().__init__("load-beyond-wedge", numbers=numbers, force=force)
        self.loads = tuple(loads)
