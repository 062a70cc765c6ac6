"""A face of Culmann's side without its loads."""

from poncelet.statics.doubts.unloaded import _with_unloaded
from poncelet.statics.results import SideResult
from poncelet.statics.wedge.working import CulmannWorking, Limit, Unloaded

__all__ = ["Limit", "Unloaded", "unloaded"]


def unloaded(result: SideResult, face: int) -> Unloaded | None:
    faces = CulmannWorking.of(_with_unloaded(result)).unloaded
    return faces[face] if faces else None
