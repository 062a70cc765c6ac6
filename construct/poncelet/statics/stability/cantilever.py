"""For callers that have not moved to `axes`."""

from poncelet.statics.stability.axes import as_worked, published

__all__ = ["as_worked", "published"]
