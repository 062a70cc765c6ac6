"""What the spiral method found on its way to the force."""

from typing import TYPE_CHECKING

from poncelet.statics.results import SideWorking

if TYPE_CHECKING:
    from poncelet.statics.spiral.surfaces import Plane, Site, Trial


class SpiralWorking(SideWorking, frozen=True):
    site: "Site"
    spiral: "Trial | None"  # the critical one; None where the plane's answer stands
    plane: "Plane | None"  # Coulomb's; None where no plane wedge fails

    @property
    def critical(self) -> "Trial | Plane":
        surface = self.spiral or self.plane
        assert surface
        return surface
