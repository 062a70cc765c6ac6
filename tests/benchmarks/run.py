"""Run the benchmarks, or those named: `python tests/benchmarks/run.py [NAME...]`.

A benchmark is a module in timed/ whose `measure(rounds)` yields `Measurement`s.
The exit code is 1 if a target is missed.
"""

import argparse
import os
import platform
import re
import sys
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

NAMES = sorted(path.stem for path in Path(__file__).with_name("timed").glob("*.py"))


def hardware():
    details = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    processor = model.group(1) if model else platform.processor() or platform.machine()
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "matplotlib"))
    machine = f"{processor}, {os.cpu_count()} cores, {platform.system()}"
    return f"{machine}; Python {platform.python_version()}, {libraries}"


def measure(name, rounds):
    return list(import_module(f"timed.{name}").measure(rounds))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(NAMES))
    parser.add_argument("--rounds", type=int, default=15, help="timings a side, of which the median counts")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(NAMES):
        parser.error(f"no benchmark {', '.join(sorted(unknown))}; choose from {', '.join(NAMES)}")
    print(hardware(), flush=True)
    missed = False
    # A fresh process each, so that one benchmark's imports and memory never count in another's.
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        for name in arguments.names or NAMES:
            for measurement in pool.submit(measure, name, arguments.rounds).result():
                print(measurement, flush=True)
                missed |= not measurement.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
