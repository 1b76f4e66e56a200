"""Mixture analysis by regression on a hit list."""
