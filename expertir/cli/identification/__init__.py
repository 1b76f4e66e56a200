"""The commands that name compounds."""
