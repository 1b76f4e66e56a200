"""Readers of many spectra together with their compounds."""
