"""rtoml has no wheel for the browser. The standard library reads the same files."""

from tomllib import loads

__all__ = ["loads"]
