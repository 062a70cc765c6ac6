"""The DXF file of a sheet."""

import io
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock
from typing import Any

from poncelet.extras import require
from poncelet.sheet.marks import Mark, Sheet
from poncelet.sheet.meanings import Angle, Length, Meaning
from poncelet.sheet.writers.dxf import dimensions, lettering
from poncelet.sheet.writers.dxf.entities import Draughtsman
from poncelet.words.units import SYSTEMS

_METRES, _FEET = 6, 2
_OPTIONS_LOCK = Lock()


def write_dxf(sheet: Sheet) -> bytes:
    ezdxf = require("ezdxf", "dxf")
    with _without_dates(ezdxf):
        document = ezdxf.new("R2013", units=_FEET if SYSTEMS[sheet.units].in_feet else _METRES)
        lettering.add_style(document)
        _draw(document, sheet)
        document.header["$LWDISPLAY"] = 1
        # Left to ezdxf, the classes come in the order of a set, which differs from run to run.
        for kind in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(kind)
        stream = io.StringIO()
        document.write(stream)
    return stream.getvalue().encode()


def _draw(document: Any, sheet: Sheet) -> None:
    draughtsman = Draughtsman(document, sheet)
    measured: dict[Meaning, list[Mark]] = defaultdict(list)
    for mark in sheet.marks:
        if mark.meaning and isinstance(mark.meaning.whole, Length | Angle):
            measured[mark.meaning].append(mark)
        else:
            draughtsman.add(mark, document.modelspace())
    dimensions.add_styles(document, draughtsman.length)
    for meaning, parts in measured.items():
        dimensions.add(document, draughtsman, meaning, parts)
    draughtsman.frame()


@contextmanager
def _without_dates(ezdxf: Any) -> Iterator[None]:
    """ezdxf stamps a file with the time and random ids unless this global option is set."""
    with _OPTIONS_LOCK:
        before = ezdxf.options.write_fixed_meta_data_for_testing
        ezdxf.options.write_fixed_meta_data_for_testing = True
        try:
            yield
        finally:
            ezdxf.options.write_fixed_meta_data_for_testing = before
