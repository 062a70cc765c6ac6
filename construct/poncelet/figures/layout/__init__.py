"""Sizes, scales, paper and notes: what turns drawings into a sheet."""
