"""Readers of curves and peak tables in rows and columns."""
