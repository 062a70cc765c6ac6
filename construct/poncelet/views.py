"""How a result shows itself in a notebook. The package fills this in, since statics know no report."""

from collections.abc import Callable
from typing import Any

AS_HTML: dict[str, Callable[[Any], str]] = {}
