"""What a method of finding the earth pressure is. `methods.py` has the table of them."""

from abc import ABC, abstractmethod
from typing import ClassVar

from poncelet.errors import InputError
from poncelet.problem.model import Problem
from poncelet.statics.results import Check, SideResult, SideWorking
from poncelet.words import Phrase


class Method(ABC):
    name: ClassVar[str]  # as in the problem file and the result
    working: ClassVar[type[SideWorking]]  # what figures and reports know its results by
    finds_active: ClassVar[bool] = True  # if not, stability takes its active force from `auto`

    @abstractmethod
    def obstacles(self, problem: Problem) -> list[str]:
        """The parts of a problem that it would have to ignore, as keys of the catalogue's ``[beyond]``."""

    def suits(self, problem: Problem) -> bool:
        """Whether `auto` may take it."""
        return not self.obstacles(problem)

    def require_suitable(self, problem: Problem) -> None:
        """Raises an `InputError` that names the first obstacle."""
        obstacles = self.obstacles(problem)
        if obstacles:
            what = Phrase(f"beyond.{obstacles[0]}")
            raise InputError("method-cannot", "method", method=self.name, what=what)

    def slides_on_planes(self, result: SideResult) -> bool:
        """Whether a result rests on a wedge with a straight base, and so shares that wedge's doubts."""
        return False

    @abstractmethod
    def solve(self, problem: Problem, side: str) -> SideResult:
        """The earth force on one side, not yet checked. Raises a `Refusal` where there is none."""

    @abstractmethod
    def verify(self, problem: Problem, side: str, result: SideResult) -> tuple[Check, ...]:
        """The result against another road to it."""
