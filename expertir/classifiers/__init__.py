"""Substructure classifiers: those of IRIS, and the whole-curve network."""
