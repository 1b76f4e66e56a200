"""Spectral libraries: the store, curve, peak and name searches, hit lists, and regression on them."""
