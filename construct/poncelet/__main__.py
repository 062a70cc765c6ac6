"""`python -m poncelet`."""

import sys

from poncelet.cli import main

if __name__ == "__main__":
    sys.exit(main())
