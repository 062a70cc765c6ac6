"""`poncelet serve` in a process of its own, on a free loopback port."""

import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def serving():
    """Gives the port."""
    command = [sys.executable, "-m", "poncelet", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield int(re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline()).group(1))
        finally:
            process.terminate()
