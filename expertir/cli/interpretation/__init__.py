"""The commands that interpret one compound."""
