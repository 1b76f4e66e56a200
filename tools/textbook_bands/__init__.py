"""Counts how many of the bands that a textbook would assign are named rightly."""
