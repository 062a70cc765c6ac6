"""Problems with one strip load behind a smooth wall."""


def strip_problem(height=8, unit_weight=18, friction=20, offset=3, pressure=30, width=None):
    load = {"offset": offset, "pressure": pressure} | ({} if width is None else {"width": width})
    return {
        "side": "passive",
        "wall": {"height": height},
        "soil": {"unit_weight": unit_weight, "friction": friction},
        "load": [load],
    }


def random_strip(rng, kind, decades=1):
    """`decades` is how far the pressure strays, either way, from that of 2 m of soil."""
    height = round(rng.uniform(2, 14), 1)
    widths = {"endless": None, "wide": rng.uniform(0.5, 2.5), "narrow": rng.uniform(0.005, 0.1)}
    return strip_problem(
        height,
        round(rng.uniform(15, 22), 1),
        rng.randint(8, 44),
        round(height * rng.uniform(0.05, 1.2), 2),
        float(f"{36 * 10 ** rng.uniform(-decades, decades):.3g}"),
        widths[kind] and round(height * widths[kind], 2),
    )
