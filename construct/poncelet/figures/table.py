"""The table of figures."""

MODULES = {
    "poncelet": "coulomb.poncelet",
    "steps": "steps",
    "rebhann": "coulomb.rebhann",
    "forces": "coulomb.forces",
    "pressure": "wall.pressure",
    "stability": "wall.stability",
    "culmann": "wedge.culmann",
    "layers": "wedge.layers",
    "zones": "wedge.zones",
    "hodograph": "wedge.hodograph",
    "silo": "silo.section",
    "cell": "silo.cell",
    "own": "user_construction",
}
