"""Fits and measures the overall verdict of `expertir verify`."""
