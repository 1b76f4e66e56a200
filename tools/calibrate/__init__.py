"""Fits the weights of the assessment, and measures it."""
