"""The figures of general ground."""
