"""Fits and measures the probabilities of `identify`, the isomer match of `verify`, and the generator lists."""
