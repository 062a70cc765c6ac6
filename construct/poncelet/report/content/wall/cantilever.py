"""For callers that have not moved to `back`."""

from poncelet.report.content.wall.back import write as virtual_back

__all__ = ["virtual_back"]
