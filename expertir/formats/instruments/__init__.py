"""Readers of the instrument makers' own files."""
