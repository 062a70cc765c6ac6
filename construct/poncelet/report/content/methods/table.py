"""The section of a note that each method gets, by the type of its working."""

from collections.abc import Callable
from typing import NamedTuple

from poncelet.report.content.methods import culmann, layers, limit, poncelet, rankine, rest, spiral
from poncelet.report.content.note import Note
from poncelet.statics.coulomb.poncelet import PonceletWorking
from poncelet.statics.limit.mechanism import LimitWorking
from poncelet.statics.rankine.working import RankineWorking
from poncelet.statics.rest.method import RestWorking
from poncelet.statics.results import SideResult, SideWorking, Solution
from poncelet.statics.spiral.working import SpiralWorking
from poncelet.statics.wedge.working import CulmannWorking, LayersWorking


class MethodSection(NamedTuple):
    write: Callable[[Note, Solution, str], None]  # the working of the named side, under that side's heading
    assumptions: tuple[str, ...]  # keys of [report-assumption]
    sources: tuple[str, ...]  # keys of [report-source]
    seismic_sources: tuple[str, ...] = ()  # cited as well in an earthquake
    of_wedges: bool = True  # whether each side's force is the extreme one of trial wedges


SECTIONS: dict[type[SideWorking], MethodSection] = {
    PonceletWorking: MethodSection(poncelet.write, ("wedge",), ("handbook",), seismic_sources=("mononobe",)),
    RestWorking: MethodSection(rest.write, ("rest",), ("rest",), of_wedges=False),
    CulmannWorking: MethodSection(culmann.write, ("wedge",), ("culmann",)),
    SpiralWorking: MethodSection(spiral.write, ("spiral",), ("terzaghi",)),
    LayersWorking: MethodSection(layers.write, ("wedge",), ("layers",)),
    LimitWorking: MethodSection(limit.write, ("limit",), ("limit",), of_wedges=False),
    RankineWorking: MethodSection(rankine.write, ("rankine",), ("rankine",), of_wedges=False),
}


def section_for(result: SideResult) -> MethodSection:
    return SECTIONS[type(SideWorking.of(result))]
