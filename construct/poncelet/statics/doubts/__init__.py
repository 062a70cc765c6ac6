"""The stage after solving: it tries the alternatives to a side's force, and returns typed findings.

A method knows only its own mechanism. All that is learnt by comparing it with another is found here.
"""
