"""Everything known about each issue, in its private and its public picture."""
