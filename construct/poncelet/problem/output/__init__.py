"""The tables that say how a solution is shown: [drawing] and [report]."""
