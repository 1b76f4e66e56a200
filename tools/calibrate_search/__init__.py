"""Fits what the library search has learnt from measured spectra, and reports how well it then does."""
